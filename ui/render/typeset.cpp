#include "ui/render/typeset.h"

#include "ui/language/language.h"
#include "ui/math/math_text.h"
#include "ui/math/plain_symbols.h"
#include "ui/render/math_layout.h"

#include <QCache>
#include <QCoreApplication>
#include <QFontMetricsF>
#include <QPainter>

#include <QTextLayout>
#include <span>

namespace invmass {
namespace {

QList<QTextLayout::FormatRange> formatsOf(const std::vector<RoleRun>& runs, int size) {
    QList<QTextLayout::FormatRange> formats;
    for (const auto& [start, length, role] : runs) {
        if (role == Role::Upright)
            continue;
        QTextCharFormat format;
        if (role == Role::Italic) {
            format.setFontItalic(true);
        } else {
            format.setVerticalAlignment(role == Role::Raised ? QTextCharFormat::AlignSuperScript
                                                             : QTextCharFormat::AlignSubScript);
            // Qt's two thirds is too small to read on a projector.
            format.setProperty(QTextFormat::FontPixelSize, qRound(size * 1.18));
        }
        formats.append({static_cast<int>(start), static_cast<int>(length), format});
    }
    return formats;
}

/// So that no line ends inside a formula, or between a value and its unit.
QString withJoiners(const QString& text) {
    static const QRegularExpression chance(R"((?<=[|/])(?=.)|(?<=\S)(?=[(|]))");
    return withStretchesKept(
        text, [](QString stretch) { return stretch.replace(chance, "\u2060").replace(' ', QChar::Nbsp); },
        std::identity());
}

/// One that is wider than a line comes apart at its signs.
std::vector<MathLayout> piecesOfFormula(const Math& formula, const TextStyle& style) {
    const MathStyle type{.size = style.size, .serif = style.serif, .bold = style.bold};
    if (MathLayout whole = layOutMath(formula, type); style.wrapWidth == 0 || whole.width <= style.wrapWidth)
        return {std::move(whole)};
    std::vector<MathLayout> pieces;
    for (const Math& piece : splitBeforeSigns(formula))
        pieces.push_back(layOutWithin(piece, type, style.wrapWidth - 1));
    return pieces;
}

/// With the place of the blank that stands for it.
using FormulaInText = std::pair<int, MathLayout>;

struct FormattedText {
    QString text;
    QList<QTextLayout::FormatRange> formats;
    std::vector<FormulaInText> formulas;
};

FormattedText formatted(const QString& text, const TextStyle& style, const QFont& font) {
    FormattedText made;
    // What a user wrote keeps its decimal sign.
    for (const TextPiece& piece :
         style.formulas ? piecesOf(text)
                        : std::vector<TextPiece>{{style.plain ? text : withDecimalSign(text)}}) {
        if (!piece.formula) {
            const QString words =
                withoutControls(style.formulas ? piece.words() : piece.typed, style.wrapWidth > 0);
            made.text += !style.plain && style.wrapWidth > 0 ? withJoiners(words) : words;
            continue;
        }
        QString chanceToBreak;
        for (MathLayout& part : piecesOfFormula(*piece.formula, style)) {
            made.text += std::exchange(chanceToBreak, "\u200b");
            made.formulas.emplace_back(made.text.size(), std::move(part));
            made.text += QChar::Nbsp;
        }
    }
    if (!style.plain)
        made.formats = formatsOf(rolesIn(made.text), style.size);
    for (const auto& [place, formula] : made.formulas) {
        QTextCharFormat blank;
        blank.setFontLetterSpacingType(QFont::AbsoluteSpacing);
        blank.setFontLetterSpacing(formula.width - QFontMetricsF(font).horizontalAdvance(QChar::Nbsp));
        made.formats.append({place, 1, blank});
    }
    return made;
}

QCache<QString, Typeset>& recentTexts() {
    static QCache<QString, Typeset> cache(2000);
    // Fonts must not outlive the application.
    [[maybe_unused]] static const bool registered = (qAddPostRoutine([] { cache.clear(); }), true);
    return cache;
}

} // namespace

QString withoutControls(QString text, bool keepLines) {
    for (qsizetype i = 0; i < text.size(); ++i) {
        if (text[i].isHighSurrogate() && i + 1 < text.size() && text[i + 1].isLowSurrogate())
            ++i;
        else if (text[i] == '\n' && keepLines)
            text[i] = QChar::LineSeparator;
        else if (text[i].category() == QChar::Other_Control || text[i].isSurrogate() ||
                 text[i].isNonCharacter())
            text[i] = ' ';
    }
    return text;
}

QString portableFamilies(const QFont& font) {
    // Arial and Times New Roman have the widths of the Liberation fonts, and Windows and macOS have them.
    return font.families().contains("Liberation Serif") ? "Liberation Serif, Times New Roman, serif"
                                                        : "Liberation Sans, Arial, sans-serif";
}

Qt::LayoutDirection directionOfText(const QString& text) {
    const auto countOf = [&](QChar::Direction direction) {
        return std::ranges::count_if(text, [&](QChar c) { return c.direction() == direction; });
    };
    const auto leftwards = countOf(QChar::DirR) + countOf(QChar::DirAL);
    return text.isRightToLeft() || leftwards > countOf(QChar::DirL) ? Qt::RightToLeft : Qt::LeftToRight;
}

QFont textFont(int pixelSize, bool serif) {
    QFont font;
    font.setFamilies(serif ? QStringList{"Liberation Serif", "Times New Roman", "DejaVu Serif"}
                           : QStringList{"Liberation Sans", "Arial", "DejaVu Sans"});
    font.setPixelSize(pixelSize);
    // Without hinting, text is as wide at every scale and in every format.
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

double baselineOf(const TextStyle& style) {
    return std::round(0.98 * style.size);
}

Typeset::Typeset(const QString& text, const TextStyle& style) {
    QFont font = textFont(style.size, style.serif);
    font.setBold(style.bold);
    const auto [shown, formats, formulas] = formatted(text, style, font);
    m_layout = std::make_shared<QTextLayout>(shown, font);
    QTextOption option(Qt::AlignLeft | Qt::AlignAbsolute);
    option.setWrapMode(style.wrapWidth > 0 ? QTextOption::WrapAtWordBoundaryOrAnywhere : QTextOption::NoWrap);
    option.setUseDesignMetrics(true);
    option.setTextDirection(directionOfText(shown));
    m_layout->setTextOption(option);
    m_layout->setFormats(formats);
    m_layout->setCacheEnabled(true);
    m_layout->beginLayout();
    m_size = {0, 0};
    MathLayout placed;
    for (QTextLine line = m_layout->createLine(); line.isValid(); line = m_layout->createLine()) {
        line.setLineWidth(style.wrapWidth > 0 ? style.wrapWidth : 1e6);
        // Every line is as high and has the same baseline, unless a formula is taller than its scripts.
        const auto firstFrom = [&all = formulas](int start) {
            return std::ranges::lower_bound(all, start, {}, &FormulaInText::first);
        };
        const std::span onLine(firstFrom(line.textStart()), firstFrom(line.textStart() + line.textLength()));
        double above = 0;
        double below = 0;
        for (const auto& [place, formula] : onLine) {
            above = std::max(above, std::ceil(formula.ascent - 1.05 * style.size));
            below = std::max(below, std::ceil(formula.descent - 0.45 * style.size));
        }
        const double baseline = m_size.height() + above + (above > 0 ? 2 : 0) + baselineOf(style);
        line.setPosition({0, baseline - line.ascent()});
        for (const auto& [place, formula] : onLine)
            placed.add(formula, {std::min(line.cursorToX(place), line.cursorToX(place, QTextLine::Trailing)),
                                 baseline});
        m_size = {std::max(m_size.width(), line.naturalTextWidth()),
                  baseline - baselineOf(style) + std::round(1.3 * style.size) + below + (below > 0 ? 3 : 0)};
    }
    if (!formulas.empty())
        m_formulas = std::make_shared<const MathLayout>(std::move(placed));
    m_layout->endLayout();
}

QRectF Typeset::placed(QPointF anchor, Qt::Alignment alignment) const {
    const auto share = [&](Qt::AlignmentFlag middle, Qt::AlignmentFlag end) {
        return alignment.testFlag(middle) ? 0.5 : (alignment.testFlag(end) ? 1.0 : 0.0);
    };
    return {anchor - QPointF(share(Qt::AlignHCenter, Qt::AlignRight) * m_size.width(),
                             share(Qt::AlignVCenter, Qt::AlignBottom) * m_size.height()),
            m_size};
}

void Typeset::draw(QPainter& painter, QPointF topLeft) const {
    m_layout->draw(&painter, topLeft);
    if (m_formulas)
        m_formulas->draw(painter, topLeft);
}

Typeset typeset(const QString& text, const TextStyle& style) {
    const QString key = text + currentLanguage() + QChar(style.size) + QChar(style.wrapWidth) +
                        QChar((style.formulas ? 8 : 0) + (style.serif ? 4 : 0) + (style.bold ? 2 : 0) +
                              (style.plain ? 1 : 0));
    if (const Typeset* known = recentTexts().object(key))
        return *known;
    Typeset made(text, style);
    recentTexts().insert(key, new Typeset(made));
    return made;
}

TextStyle shrunkToFit(const QString& text, TextStyle style, double width) {
    const double natural = typeset(text, style).size().width();
    if (natural > width)
        style.size = std::max(style.size / 2, static_cast<int>(style.size * width / natural));
    return style;
}

TextStyle wrappedToFit(const QString& text, TextStyle style, int width) {
    if (typeset(text, style).size().width() > width)
        style.wrapWidth = std::max(width, 20);
    return style;
}

} // namespace invmass
