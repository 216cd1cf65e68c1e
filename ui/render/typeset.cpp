#include "ui/render/typeset.h"

#include "ui/common/math_text.h"
#include "ui/language/language.h"

#include <QCache>
#include <QCoreApplication>
#include <QFontMetricsF>
#include <QPainter>
#include <QTextBoundaryFinder>
#include <QTextLayout>

namespace invmass {
namespace {

enum class Role { Upright, Italic, Raised, Lowered };

/// A mark, such as the bar of p̄, counts too: it must stay in one run with its letter.
bool isWordLetter(QChar c) {
    return (c.isLetter() && !QStringView(u"ΣΔᵢⱼ").contains(c)) || c.isMark() || c == '_' || c == '\'';
}

/// For a letter that is also a word, as "y" is in Spanish: it is a symbol only beside a sign.
bool standsInFormula(const QString& text, qsizetype at) {
    constexpr QStringView signs = u"=≈−<>|/";
    const QString before = text.first(at).trimmed();
    const QString after = text.sliced(at + 1).trimmed();
    const bool negativeFollows = after.startsWith(u'−') && after.size() > 1 && after[1].isDigit();
    return (before.isEmpty() && after.isEmpty()) || (!before.isEmpty() && signs.contains(before.back())) ||
           (!after.isEmpty() && signs.contains(after.front()) && !negativeFollows);
}

/// The role of each character. Superscripts and subscripts are replaced by ordinary characters,
/// which every font has.
std::vector<Role> rolesIn(QString& text) {
    constexpr QStringView raised = u"⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    constexpr QStringView lowered = u"₀₁₂₃₄₅₆₇₈₉₋₊ᵢⱼ";
    constexpr QStringView ordinary = u"0123456789−+ij";
    constexpr QStringView symbols = u"mEMTpyzNηθφαβγδ";
    const QString source = text;
    const auto at = [&](qsizetype i) { return i >= 0 && i < source.size() ? source[i] : QChar(' '); };
    std::vector<Role> roles(source.size(), Role::Upright);
    for (qsizetype i = 0; i < source.size(); ++i) {
        const QChar c = source[i];
        if (raised.contains(c) || lowered.contains(c)) {
            roles[i] = raised.contains(c) ? Role::Raised : Role::Lowered;
            text[i] = ordinary[std::max(raised.indexOf(c), lowered.indexOf(c))];
        } else if ((c == 'S' || c == 'L') && at(i - 1) == u'⁰') {
            roles[i] = Role::Lowered;
        } else if (symbols.contains(c) && !isWordLetter(at(i - 1)) &&
                   (c != 'y' || lowered.contains(at(i + 1)) || standsInFormula(source, i))) {
            // As in (E, px, py, pz), and in px₁.
            const bool isComponent = c == 'p' && (at(i - 2) == ',' || lowered.contains(at(i + 2))) &&
                                     QStringView(u"xyz").contains(at(i + 1));
            const bool hasIndex = (isComponent || (QStringView(u"pmM").contains(c) && at(i + 1) == 'T')) &&
                                  !isWordLetter(at(i + 2));
            if (hasIndex)
                roles[i + 1] = Role::Lowered;
            if (hasIndex || !isWordLetter(at(i + 1)))
                roles[i] = Role::Italic;
        }
    }
    return roles;
}

QList<QTextLayout::FormatRange> formatsOf(const std::vector<Role>& roles, int size) {
    QList<QTextLayout::FormatRange> formats;
    for (int start = 0, end = 0; start < std::ssize(roles); start = end) {
        while (end < std::ssize(roles) && roles[end] == roles[start])
            ++end;
        if (roles[start] == Role::Upright)
            continue;
        QTextCharFormat format;
        if (roles[start] == Role::Italic) {
            format.setFontItalic(true);
        } else {
            format.setVerticalAlignment(roles[start] == Role::Raised ? QTextCharFormat::AlignSuperScript
                                                                     : QTextCharFormat::AlignSubScript);
            // Qt's two thirds is too small to read on a projector.
            format.setProperty(QTextFormat::FontPixelSize, qRound(size * 1.18));
        }
        formats.append({start, end - start, format});
    }
    return formats;
}

QTextCharFormat formatOfRun(const MathRun& run, const QFont& font) {
    QFont own = font;
    own.setPixelSize(std::max(1, qRound(run.size * font.pixelSize())));
    own.setItalic(run.italic);
    own.setBold(font.bold() || run.bold);
    own.setOverline(run.overlined);
    QTextCharFormat format;
    format.setFont(own);
    format.setBaselineOffset(100 * run.rise * font.pixelSize() / QFontMetricsF(own).height());
    return format;
}

/// For the formulas among the runs, whose texts stand one after another.
QList<QTextLayout::FormatRange> formulaFormats(const std::vector<MathRun>& runs, const QFont& font) {
    QList<QTextLayout::FormatRange> formats;
    int start = 0;
    double widthBelow = 0; // of a script that the next one starts over
    for (const MathRun& run : runs) {
        const auto length = static_cast<int>(run.text.size());
        if (run.inFormula && length > 0) {
            QTextCharFormat format = formatOfRun(run, font);
            formats.append({start, length, format});
            const double width = QFontMetricsF(format.font()).horizontalAdvance(run.text);
            const double gap = run.underNext ? -width : std::max(0.0, widthBelow - width);
            widthBelow = run.underNext ? width : 0;
            if (gap != 0) {
                QTextBoundaryFinder letters(QTextBoundaryFinder::Grapheme, run.text);
                letters.toEnd();
                const auto last = static_cast<int>(letters.toPreviousBoundary());
                format.setFontLetterSpacingType(QFont::AbsoluteSpacing);
                format.setFontLetterSpacing(gap);
                formats.back().length = last;
                formats.append({start + last, length - last, format});
            }
        }
        start += length;
    }
    return formats;
}

struct FormattedText {
    QString text;
    QList<QTextLayout::FormatRange> formats;
};

FormattedText formatted(const QString& text, const TextStyle& style, const QFont& font) {
    // What a user wrote keeps its decimal sign.
    std::vector<MathRun> runs =
        style.formulas ? runsOf(text) : std::vector<MathRun>{{style.plain ? text : withDecimalSign(text)}};
    QString shown; // with blanks for the formulas, in which no symbol is to be looked for
    for (MathRun& run : runs) {
        run.text = withoutControls(run.text, style.wrapWidth > 0);
        // No line may end inside m/E, or between a value and its sign or unit.
        if (!style.plain && style.wrapWidth > 0)
            run.text.replace("m/E", "m/\u2060E")
                .replace(" = ", "\u00a0=\u00a0")
                .replace(" ± ", "\u00a0±\u00a0")
                .replace(" < ", "\u00a0<\u00a0")
                .replace(" GeV", "\u00a0GeV");
        shown += run.inFormula ? QString(run.text.size(), ' ') : run.text;
    }
    const auto formats =
        style.plain ? QList<QTextLayout::FormatRange>() : formatsOf(rolesIn(shown), style.size);
    qsizetype start = 0;
    for (const MathRun& run : runs) {
        if (run.inFormula)
            shown.replace(start, run.text.size(), run.text);
        start += run.text.size();
    }
    return {shown, formats + formulaFormats(runs, font)};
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

QString typesetHtml(const QString& text) {
    constexpr std::array tags{"", "i", "sup", "sub"}; // in the order of Role
    QString shown = withoutControls(text);
    const std::vector<Role> roles = rolesIn(shown);
    QString html;
    for (int start = 0, end = 0; start < std::ssize(roles); start = end) {
        while (end < std::ssize(roles) && roles[end] == roles[start])
            ++end;
        const QString run = shown.sliced(start, end - start).toHtmlEscaped();
        const QString tag = tags.at(static_cast<std::size_t>(roles[start]));
        html += tag.isEmpty() ? run : '<' + tag + '>' + run + "</" + tag + '>';
    }
    return html;
}

QString portableFamilies(const QFont& font) {
    // Arial and Times New Roman have the widths of the Liberation fonts, and Windows and macOS have them.
    return font.families().contains("Liberation Serif") ? "Liberation Serif, Times New Roman, serif"
                                                        : "Liberation Sans, Arial, sans-serif";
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
    const auto [shown, formats] = formatted(text, style, font);
    m_layout = std::make_shared<QTextLayout>(shown, font);
    QTextOption option(Qt::AlignLeft | Qt::AlignAbsolute);
    option.setWrapMode(style.wrapWidth > 0 ? QTextOption::WrapAtWordBoundaryOrAnywhere : QTextOption::NoWrap);
    option.setUseDesignMetrics(true);
    m_layout->setTextOption(option);
    m_layout->setFormats(formats);
    m_layout->setCacheEnabled(true);
    m_layout->beginLayout();
    m_size = {0, 0};
    for (QTextLine line = m_layout->createLine(); line.isValid(); line = m_layout->createLine()) {
        line.setLineWidth(style.wrapWidth > 0 ? style.wrapWidth : 1e6);
        // Every line is as high and has the same baseline, whatever is raised or lowered in it.
        line.setPosition({0, m_size.height() + baselineOf(style) - line.ascent()});
        m_size = {std::max(m_size.width(), line.naturalTextWidth()),
                  m_size.height() + std::round(1.3 * style.size)};
    }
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
