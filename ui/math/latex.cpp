#include "ui/math/latex.h"

#include "ui/math/math_symbols.h"
#include "ui/math/math_text.h"
#include "ui/math/plain_symbols.h"

#include <QHash>

#include <numeric>

namespace invmass {
namespace {

constexpr double latexLineWidth = 32; // em: 390 pt at 12 pt, the narrowest of the three

/// In em, and rather too much than too little. No font is asked, so a command needs no application for it.
double latexWidth(const Math& math) {
    using enum Math::Kind;
    std::vector<double> widths;
    std::ranges::transform(math.parts, std::back_inserter(widths), latexWidth);
    const double sum = std::accumulate(widths.begin(), widths.end(), 0.0);
    const auto characters = static_cast<double>(math.text.size());
    switch (math.kind) {
    case Symbol:
        if (math.text == u"∑")
            return 1.3;
        return characters * (math.text.front().isUpper() || math.text == "m" || math.text == u"×" ? 1 : 0.55);
    case Sign:
    case Relation:
        return 1.35;
    case Function:
        return 0.5 * characters + 0.35;
    case Scripts:
        return widths[0] + 0.75 * std::max(widths[1], widths[2]) + 0.05;
    case Fraction:
        return std::max(widths[0], widths[1]) + 0.25;
    case Root:
    case Frame:
    case Brackets:
        return sum + 1.2;
    default:
        return sum + 0.52 * characters;
    }
}

QString latexCharacters(const QString& text) {
    static const QHash<QChar, QString> special{
        {u'−', "-"}, {u'°', R"({}^\circ )"},          {QChar(0x202f), R"(\,)"}, {QChar::Nbsp, "~"},
        {u'|', "|"}, {u'∑', R"({\textstyle\sum}\,)"}, {u'—', R"(\text{---})"}};
    QString latex;
    for (const QChar c : text) {
        const QString command = commandFor(c);
        latex += special.value(c, command.isNull() ? QString(c)
                                                   : '\\' + command + (command.back().isLetter() ? " " : ""));
    }
    return latex;
}

/// For text mode.
QString latexLetters(const QString& text) {
    static const QHash<QChar, QString> accents{{QChar(0x300), "`"},
                                               {QChar(0x301), "'"},
                                               {QChar(0x302), "^"},
                                               {QChar(0x303), "~"},
                                               {QChar(0x308), "\""}};
    static const QHash<QChar, QString> special{
        {u'ß', R"(\ss{})"}, {u'¿', "?`"}, {u'¡', "!`"}, {QChar::Nbsp, "~"}};
    QString latex;
    for (const QChar c : text) {
        const QString parts = c.decomposition();
        if (special.contains(c))
            latex += special[c];
        else if (parts.size() == 2 && accents.contains(parts[1]))
            latex += '\\' + accents[parts[1]] + '{' + parts[0] + '}';
        else if (c.unicode() > 127 || QStringView(u"<>|").contains(c))
            latex += '$' + latexCharacters(c).trimmed() + '$';
        else
            latex += latexCharacters(c);
    }
    return latex;
}

QString latexMath(const Math& math);

QString latexTable(const Math& table) {
    QString latex = R"(\begin{array}{)" + table.text + "}\n";
    for (const Math& row : table.parts) {
        QStringList cells;
        std::ranges::transform(row.parts, std::back_inserter(cells), latexMath);
        latex += (row.ruled ? "\\hline\n" : "") + cells.join(" & ") + " \\\\\n";
    }
    return latex + R"(\end{array})";
}

QString latexMath(const Math& math) {
    using enum Math::Kind;
    QStringList parts;
    std::ranges::transform(math.parts, std::back_inserter(parts), latexMath);
    const auto script = [&](int index, QChar sign) {
        const QString& text = parts[index];
        return text.isEmpty() ? QString() : sign + (text.size() == 1 ? text : '{' + text + '}');
    };
    switch (math.kind) {
    case Symbol:
        if (!math.italic && math.text.front().isLetter() && math.text.front().unicode() < 128)
            return R"(\mathrm{)" + math.text + '}';
        return latexCharacters(math.text);
    case Number: // the braces keep a minus from being taken for a subtraction
        return isNegativeNumber(math) ? '{' + latexCharacters(math.text) + '}' : latexCharacters(math.text);
    case Sign:
    case Relation:
        return ' ' + latexCharacters(math.text).trimmed() + ' ';
    case Function:
        return '\\' + math.text + ' ';
    case Words:
        return R"(\text{)" + latexLetters(math.text) + '}';
    case Scripts:
        if (math.parts[0].text == u"∑")
            return R"({\textstyle\sum)" + script(1, '_') + script(2, '^') + R"(}\,)";
        return (parts[0].isEmpty() ? "{}" : parts[0]) + script(1, '_') + script(2, '^');
    case Fraction:
        return (math.small ? R"(\tfrac{)" : R"(\frac{)") + parts.join("}{") + '}';
    case Root:
    case Frame:
        return (math.kind == Root ? R"(\sqrt{)" : R"(\boxed{)") + parts[0] + '}';
    case Brackets:
        return R"(\left)" + latexCharacters(math.text[0]) + parts[0] + R"(\right)" +
               latexCharacters(math.text[1]);
    case Accent:
        return '\\' + commandFor(math.text[0]) + '{' + parts[0] + '}';
    case Table:
        return latexTable(math);
    case Row:
        break;
    }
    return parts.join(QString());
}

QString latexSentence(const QString& sentence) {
    QString latex;
    for (const TextPiece& piece : piecesOf(sentence)) {
        for (const Math& part : piece.formula ? std::vector{*piece.formula} : mathWords(piece.words()).parts)
            latex += part.kind == Math::Kind::Words ? latexLetters(part.text)
                                                    : '$' + latexMath(part).trimmed() + '$';
    }
    return latex.replace("$$", " "); // one formula, where two would touch
}

/// One that is too wide becomes several, each with the first column.
QString latexTables(const Math& table) {
    const auto columnWidth = [&](qsizetype column) {
        double widest = 0;
        for (const Math& row : table.parts)
            widest = std::max(widest, latexWidth(row.parts.at(column)));
        return widest + 1;
    };
    QString latex;
    for (qsizetype column = 1; column < table.text.size();) {
        Math some{Math::Kind::Table, table.text.first(1)};
        for (const Math& row : table.parts)
            some.parts.push_back({.parts = {row.parts[0]}, .ruled = row.ruled});
        for (double width = columnWidth(0);
             column < table.text.size() &&
             (some.text.size() == 1 || width + columnWidth(column) <= latexLineWidth);
             width += columnWidth(column++)) {
            some.text += table.text[column];
            for (std::size_t row = 0; row < some.parts.size(); ++row)
                some.parts[row].parts.push_back(table.parts[row].parts.at(column));
        }
        latex += "\\[\n" + latexTable(some) + "\n\\]\n";
    }
    return latex;
}

/// Where a line may break: before its signs, or between the parts of a remark that is too wide.
std::vector<Math> breakablePieces(const Math& formula, double room) {
    const bool isWideRemark = formula.small && latexWidth(formula) + 1 > room;
    return isWideRemark ? formula.parts : splitBeforeSigns(formula);
}

/// The rows of an align* for one line, which has `room` em to the right of its left side.
QStringList latexRows(const BoardLine& line, double room) {
    const QString left = latexMath(line.left);
    QStringList rows{left + (left.isEmpty() ? "&" : " &")};
    double width = 0;
    for (const Math& piece : breakablePieces(line.right, room)) {
        const QString latex = latexMath(piece);
        const bool isFull = width > 0 && width + latexWidth(piece) > room;
        if (isFull)
            rows << "&";
        if (isFull || width == 0) {
            static const QRegularExpression relation(R"(^ (=|\\approx))");
            const bool goesOn = !latex.contains(relation);
            rows.back() += goesOn ? R"(\quad{})" + latex : latex.trimmed();
            width = goesOn ? 1 : 0;
        } else {
            rows.back() += latex;
        }
        width += latexWidth(piece);
    }
    // Where there is no room for it, amsmath puts it on a line of its own.
    if (!line.source.isEmpty())
        rows.back() += R"( \tag*{)" + latexSentence(line.source) + '}';
    return rows;
}

} // namespace

QString latexOf(const Board& board) {
    QStringList paragraphs;
    for (const BoardBlock& block : board.blocks) {
        if (block.step > board.uncovered)
            break;
        QString latex =
            block.sentence.isEmpty() ? QString() : R"(\noindent )" + latexSentence(block.sentence) + '\n';
        double left = 0;
        for (const BoardLine& line : block.lines)
            left = std::max(left, latexWidth(line.left));
        QStringList rows;
        const auto endEquations = [&] {
            if (!rows.isEmpty())
                latex += "\\begin{align*}\n" + std::exchange(rows, {}).join(" \\\\\n") + "\n\\end{align*}\n";
        };
        for (const BoardLine& line : block.lines) {
            if (line.step > board.uncovered)
                break;
            if (line.isTable()) {
                endEquations();
                latex += latexTables(line.right);
            } else {
                rows << latexRows(line, latexLineWidth - left);
            }
        }
        endEquations();
        paragraphs << latex;
    }
    // A sentence with formulas in it could otherwise stick out of its line.
    return paragraphs.size() > 1 ? "\\begin{sloppypar}\n" + paragraphs.join('\n') + "\\end{sloppypar}\n"
                                 : paragraphs.value(0);
}

} // namespace invmass
