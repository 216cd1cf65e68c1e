#include "ui/math/math_text.h"

#include "ui/math/tex_reader.h"

#include <QRegularExpression>

namespace invmass {
namespace {

/// Tells TeX from what stands between two prices, or between two of a shell's variables.
bool seemsMeantAsFormula(const QString& inner, QChar after) {
    constexpr int longest = 1000;
    if (inner.trimmed().isEmpty() || inner.size() > longest || inner.contains('\n'))
        return false;
    static const QRegularExpression command(R"(\\[a-zA-Z])");
    static const QRegularExpression script(R"([\^_])");
    static const QRegularExpression amount(R"(^\s*[\d.,{])");
    static const QRegularExpression word(R"(\p{L}{4}|^\s*[\d.,]+\w?\s+\p{L}+\s|^[-–/,;)][\s\d]*\d$)");
    static const QRegularExpression variable(R"(^[A-Z]{3}\w*\W|^\{\w+\}\W?$)");
    const bool beginsAnother = inner.back().isSpace() || after.isDigit();
    if (inner.contains(command))
        return true;
    if (inner.contains(variable))
        return false;
    if (inner.contains(script))
        return !(beginsAnother && inner.contains(amount)) &&
               inner.front().isSpace() == inner.back().isSpace();
    return !beginsAnother && !inner.front().isSpace() && !inner.contains(word) &&
           !QStringView(u"-–/(,").contains(inner.back());
}

qsizetype nextDollar(const QString& text, qsizetype from) {
    qsizetype at = text.indexOf('$', from);
    while (at > 0 && text[at - 1] == '\\')
        at = text.indexOf('$', at + 1);
    return at;
}

std::vector<TextPiece> splitAtFormulas(const QString& text, QStringList& broken) {
    std::vector<TextPiece> pieces;
    qsizetype done = 0;
    for (qsizetype open = nextDollar(text, 0); open >= 0;) {
        const qsizetype close = nextDollar(text, open + 1);
        if (close < 0)
            break;
        const QString typed = text.sliced(open, close + 1 - open);
        if (!seemsMeantAsFormula(typed.sliced(1).chopped(1),
                                 close + 1 < text.size() ? text[close + 1] : ' ')) {
            open = close;
            continue;
        }
        if (std::optional<Math> formula = readTex(typed.sliced(1).chopped(1))) {
            pieces.push_back({text.sliced(done, open - done)});
            pieces.push_back({typed, std::move(formula)});
            done = close + 1;
        } else {
            broken << typed;
        }
        open = nextDollar(text, close + 1);
    }
    pieces.push_back({text.sliced(done)});
    return pieces;
}

} // namespace

std::vector<TextPiece> piecesOf(const QString& text) {
    QStringList broken;
    return splitAtFormulas(text, broken);
}

QString withPlainFormulas(const QString& text) {
    QString plain;
    for (const TextPiece& piece : piecesOf(text))
        plain += piece.formula ? plainText(*piece.formula).simplified() : piece.words();
    return plain;
}

QStringList brokenFormulas(const QString& text) {
    QStringList broken;
    splitAtFormulas(text, broken);
    return broken;
}

} // namespace invmass
