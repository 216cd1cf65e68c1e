#include "ui/common/math_text.h"

#include "ui/common/math_symbols.h"

#include <QRegularExpression>

#include <optional>
#include <span>

namespace invmass {
namespace {

using Runs = std::vector<MathRun>;

/// Reads the TeX that matplotlib's labels take, as far as one line of type can show it.
class FormulaReader {
public:
    explicit FormulaReader(QString tex) : m_tex(std::move(tex)) {}

    std::optional<Runs> read() {
        readList({.run = {.inFormula = true}});
        return m_failed || !atEnd() || m_runs.empty() ? std::nullopt : std::optional(m_runs);
    }

private:
    enum class Letters { Slanted, Upright, Words };
    struct Type {
        MathRun run;
        Letters letters = Letters::Slanted;
        int depth = 0;
    };

    [[nodiscard]] bool atEnd() const { return m_at >= m_tex.size(); }
    [[nodiscard]] QChar next() const { return atEnd() ? QChar() : m_tex[m_at]; }
    void skipSpaces() {
        while (next().isSpace())
            ++m_at;
    }

    void put(const QString& text, const Type& type, bool italic = false) {
        MathRun run = type.run;
        run.italic = italic;
        const auto look = [](const MathRun& one) {
            return std::tie(one.italic, one.bold, one.overlined, one.size, one.rise);
        };
        if (m_runs.empty() || std::exchange(m_startsRun, false) || look(m_runs.back()) != look(run))
            m_runs.push_back(run);
        m_runs.back().text += text;
    }

    /// With the gaps that TeX leaves around a relation, and around a sign between two operands.
    void putSymbol(const QString& symbol, const Type& type) {
        if (symbol.isEmpty())
            return;
        const QChar c = symbol.front();
        const bool isRelation = QStringView(u"=<>→←↔⇒⇔≈∼≃≡∝≠≤≥≪≫≲≳∈").contains(c);
        const bool isSign = QStringView(u"+−±∓×·÷⊕⊗").contains(c);
        const bool joinsTwo =
            m_followsOperand && type.run.size == 1 && !QStringView(m_tex).sliced(m_at).trimmed().isEmpty();
        QString gap;
        if (joinsTwo && (isRelation || isSign))
            gap = QChar(isRelation ? 0xa0 : 0x202f);
        const bool isCapitalGreek = c.script() == QChar::Script_Greek && c.isUpper();
        const bool slants = c.isLetter() && !isCapitalGreek && type.letters == Letters::Slanted;
        put(gap + symbol + gap, type, slants);
        if (c == ',' && type.run.size == 1 && next().isSpace())
            put(QChar(0x202f), type);
        m_followsOperand = !isRelation && !isSign && !QStringView(u"([,").contains(c);
    }

    /// Up to the brace that closes it.
    void readList(Type type) {
        while (!m_failed && !atEnd() && next() != '}') {
            if (type.letters == Letters::Words && next() != '\\' && next() != '{')
                put(m_tex[m_at++], type);
            else if (next().isSpace())
                ++m_at;
            else if (next() == '^' || next() == '_')
                readScripts(type);
            else
                readAtom(type);
        }
    }

    /// One character, command or group. A command such as \rm changes `type` for what follows.
    void readAtom(Type& type) {
        constexpr int deepest = 20;
        skipSpaces();
        if (atEnd() || type.depth > deepest || QStringView(u"}^_").contains(next())) {
            m_failed = true;
            return;
        }
        QString c = m_tex[m_at++];
        if (c.front().isHighSurrogate() && next().isLowSurrogate())
            c += m_tex[m_at++];
        if (c == "{") {
            readList(inside(type));
            m_failed = m_failed || next() != '}';
            m_at += atEnd() ? 0 : 1;
        } else if (c == "\\") {
            readCommand(type);
        } else {
            putSymbol(c.replace('-', u'−').replace('\'', u'′').replace('~', QChar::Nbsp), type);
        }
    }

    static Type inside(Type type) {
        ++type.depth;
        return type;
    }

    void readArgument(const Type& type) {
        Type own = inside(type);
        readAtom(own);
    }

    void readScript(const Type& type) {
        constexpr double shrinking = 0.79; // as Typeset sets ² and ₁
        Type script = type;
        script.run.size = std::max(0.5, type.run.size * shrinking);
        script.run.rise += type.run.size * (m_tex[m_at++] == '^' ? 0.42 : -0.18);
        script.run.overlined = false;
        m_startsRun = true;
        readArgument(script);
        skipSpaces();
    }

    /// Two scripts, whose runs begin at `first` and `second`. One of them must be a single run.
    void stackScripts(std::size_t first, std::size_t second, const Type& type) {
        const std::span scripts = std::span(m_runs).subspan(first);
        const std::size_t ofFirst = second - first;
        if (ofFirst == 0 || ofFirst == scripts.size() || (ofFirst > 1 && scripts.size() > ofFirst + 1))
            return;
        const bool firstIsBelow = scripts.front().rise < type.run.rise;
        for (MathRun& run : firstIsBelow ? scripts.first(ofFirst) : scripts.subspan(ofFirst))
            run.rise -= 0.1 * type.run.size;
        if (ofFirst > 1)
            std::rotate(scripts.begin(), scripts.end() - 1, scripts.end());
        scripts.front().underNext = true;
    }

    void readScripts(const Type& type) {
        const QChar other = next() == '^' ? '_' : '^';
        const std::size_t first = m_runs.size();
        readScript(type);
        if (const std::size_t second = m_runs.size(); !m_failed && next() == other) {
            readScript(type);
            stackScripts(first, second, type);
        }
        if (m_runs.size() == first + 1 && m_runs.back().text == u"∘")
            m_runs.back() = {.text = "°", .inFormula = true, .size = type.run.size, .rise = type.run.rise};
        m_startsRun = m_followsOperand = true;
    }

    /// The group that comes next, with its braces, or else the next character.
    QString nextArgument() {
        skipSpaces();
        qsizetype end = m_at + 1;
        for (int open = next() == '{' ? 1 : 0; open > 0 && end < m_tex.size(); ++end)
            open += static_cast<int>(m_tex[end] == '{') - static_cast<int>(m_tex[end] == '}');
        return m_tex.mid(m_at, end - m_at);
    }

    static bool isSum(const QString& tex) {
        static const QRegularExpression sum(R"([^\^_{][+\-]|\\pm|\\frac)");
        return tex.contains(sum);
    }

    static bool isOneFactor(const QString& tex) {
        static const QRegularExpression factor(
            R"(^\{?\s*([\d.]+|\\[a-zA-Z]+(\{[^{}]*\})?|.)([\^_](\{[^{}]*\}|\\[a-zA-Z]+|.))*\s*\}?$)");
        return tex.contains(factor);
    }

    /// Fractions and roots stand on the line, so a part of several symbols may need brackets.
    void readBracketed(const Type& type, bool needsBrackets) {
        if (needsBrackets)
            putSymbol("(", type);
        readArgument(type);
        if (needsBrackets)
            putSymbol(")", type);
    }

    void readFraction(const Type& type) {
        // "1/2 m" could be misread, and "(1/2)m" cannot.
        const std::size_t runs = m_runs.size();
        m_startsRun = true;
        readBracketed(type, isSum(nextArgument()));
        put("/", type);
        readBracketed(type, !isOneFactor(nextArgument()));
        skipSpaces();
        static const QRegularExpression command(R"(^\\([a-zA-Z]+))");
        const QString name = command.match(m_tex.sliced(m_at)).captured(1);
        const QString symbol = name.isEmpty() ? QString(next()) : symbolCalled(name);
        const bool factorFollows =
            symbol.isEmpty() ? name != "right" : symbol.front().isLetterOrNumber() || symbol == "(";
        if (m_failed || !factorFollows)
            return;
        MathRun bracket = type.run;
        bracket.text = "(";
        m_runs.insert(m_runs.begin() + static_cast<std::ptrdiff_t>(runs), bracket);
        put(")", type);
    }

    /// Says whether `name` chooses a type.
    bool readTypeCommand(const QString& name, Type& type) {
        Type chosen = type;
        if (QStringList{"mathrm", "rm", "mathbf", "bf", "mathsf", "mathregular", "mathdefault",
                        "operatorname"}
                .contains(name))
            chosen.letters = Letters::Upright;
        else if (QStringList{"text", "textrm", "mbox"}.contains(name))
            chosen.letters = Letters::Words;
        else if (QStringList{"mathit", "it", "mathcal", "boldsymbol"}.contains(name))
            chosen.letters = Letters::Slanted;
        else
            return false;
        chosen.run.bold = chosen.run.bold || name.endsWith("bf") || name == "boldsymbol";
        if (name.size() == 2) {
            type = chosen;
        } else {
            readArgument(chosen);
            m_followsOperand = true;
        }
        return true;
    }

    void readCommand(Type& type) {
        static const QStringList functions{"sin", "cos", "tan", "cot", "sinh",   "cosh",   "tanh",  "ln",
                                           "log", "exp", "min", "max", "arcsin", "arccos", "arctan"};
        const qsizetype start = m_at;
        while (next().isLetter() && next().unicode() < 128)
            ++m_at;
        if (m_at == start && !atEnd())
            ++m_at;
        const QString name = m_tex.mid(start, m_at - start);
        if (readTypeCommand(name, type))
            return;
        if (name == "frac" || name == "dfrac" || name == "tfrac") {
            readFraction(type);
        } else if (name == "sqrt" || name == "overline") {
            m_failed = m_failed || next() == '['; // a cube root must not pass for a square root
            if (name == "sqrt")
                put("√", type);
            Type covered = type;
            covered.run.overlined = name != "sqrt" || isOneFactor(nextArgument());
            readBracketed(covered, !covered.run.overlined);
        } else if (const QString accent = accentCalled(name); !accent.isNull()) {
            readArgument(type);
            if (!m_runs.empty())
                m_runs.back().text += accent;
        } else if (functions.contains(name)) {
            const QString gap(QChar(0x202f));
            skipSpaces();
            put((m_followsOperand ? gap : QString()) + name +
                    (next().isLetterOrNumber() || next() == '\\' ? gap : QString()),
                type);
            m_followsOperand = false;
        } else {
            const QString symbol = symbolCalled(name);
            m_failed = m_failed || symbol.isNull();
            putSymbol(symbol, type);
        }
    }

    QString m_tex;
    qsizetype m_at = 0;
    Runs m_runs;
    bool m_failed = false;
    bool m_followsOperand = false;
    bool m_startsRun = false;
};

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

std::optional<Runs> formulaRuns(const QString& typed) {
    return FormulaReader(typed.sliced(1, typed.size() - 2)).read();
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
        if (formulaRuns(typed)) {
            pieces.push_back({text.sliced(done, open - done)});
            pieces.push_back({typed, true});
            done = close + 1;
        } else {
            broken << typed;
        }
        open = nextDollar(text, close + 1);
    }
    pieces.push_back({text.sliced(done)});
    return pieces;
}

/// In Unicode's raised or lowered characters if it has them all, and else after a ^ or a _.
QString plainScript(const MathRun& run) {
    const QString ordinary = "0123456789+−";
    const QString moved = run.rise > 0 ? "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻" : "₀₁₂₃₄₅₆₇₈₉₊₋";
    QString text;
    for (const QChar c : run.text) {
        if (!ordinary.contains(c))
            return (run.rise > 0 ? '^' : '_') + run.text;
        text += moved[ordinary.indexOf(c)];
    }
    return text;
}

} // namespace

std::vector<TextPiece> piecesOf(const QString& text) {
    QStringList broken;
    return splitAtFormulas(text, broken);
}

std::vector<MathRun> runsOf(const QString& text) {
    Runs runs;
    for (TextPiece& piece : piecesOf(text)) {
        if (piece.isFormula)
            std::ranges::copy(formulaRuns(piece.typed).value_or(Runs()), std::back_inserter(runs));
        else if (!piece.typed.isEmpty())
            runs.push_back({piece.typed.replace("\\$", "$")});
    }
    return runs;
}

QString withPlainFormulas(const QString& text) {
    QString plain;
    double rise = 0;
    for (const MathRun& run : runsOf(text)) {
        const bool goesOn = std::exchange(rise, run.rise) == run.rise;
        plain += run.rise == 0 || goesOn ? run.text : plainScript(run);
    }
    return plain;
}

QStringList brokenFormulas(const QString& text) {
    QStringList broken;
    splitAtFormulas(text, broken);
    return broken;
}

} // namespace invmass
