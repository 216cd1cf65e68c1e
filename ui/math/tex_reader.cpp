#include "ui/math/tex_reader.h"

#include "ui/math/math_symbols.h"

#include <QHash>
#include <QRegularExpression>
#include <QStringList>

#include <span>
#include <stdexcept>

namespace invmass {
namespace {

class TexReader {
public:
    TexReader(QString source, std::span<const Math> values) : m_tex(std::move(source)), m_values(values) {}

    std::optional<Math> read() {
        Math row = readRow({});
        return m_failed || !atEnd() || row.isEmpty() ? std::nullopt : std::optional(std::move(row));
    }

private:
    using Kind = Math::Kind;
    enum class Letters { Slanted, Upright, Words };

    struct Type {
        Letters letters = Letters::Slanted;
        bool bold = false;
        bool inTable = false;
        int depth = 0;
    };

    static Type inside(Type type) {
        ++type.depth;
        type.inTable = false;
        return type;
    }

    [[nodiscard]] bool atEnd() const { return m_at >= m_tex.size(); }
    [[nodiscard]] QChar next() const { return atEnd() ? QChar() : m_tex[m_at]; }
    [[nodiscard]] QStringView rest() const { return QStringView(m_tex).sliced(m_at); }

    void skipSpaces() {
        while (next().isSpace())
            ++m_at;
    }

    /// The name of the command that comes next, if one does.
    [[nodiscard]] QString nextCommand() const {
        if (next() != '\\')
            return {};
        qsizetype end = m_at + 1;
        while (end < m_tex.size() && m_tex[end].isLetter() && m_tex[end].unicode() < 128)
            ++end;
        return m_tex.mid(m_at + 1, std::max<qsizetype>(1, end - m_at - 1));
    }

    /// Takes `text` if it comes next.
    bool take(const QString& text) {
        skipSpaces();
        const bool comes = rest().startsWith(text);
        m_at += comes ? text.size() : 0;
        return comes;
    }

    void expect(const QString& text) { m_failed = !take(text) || m_failed; }

    [[nodiscard]] bool rowEnds(const Type& type) const {
        const QString command = nextCommand();
        return m_failed || atEnd() || next() == '}' || command == "right" || command == "end" ||
               (type.inTable && (next() == '&' || command == "\\"));
    }

    /// Like characters make one part, so that a number or a word stays whole.
    static void append(Math& row, Math part) {
        Math* last = row.parts.empty() ? nullptr : &row.parts.back();
        const auto isDigits = [](const Math& one) {
            return one.kind == Kind::Symbol && (one.text.front().isDigit() || one.text == ".");
        };
        const auto isName = [](const Math& one) {
            return one.kind == Kind::Symbol && !one.italic && one.text.front().isLetter() &&
                   one.text.front().unicode() < 128;
        };
        if (last != nullptr && last->kind == part.kind && last->bold == part.bold &&
            (part.kind == Kind::Words || (isDigits(*last) && isDigits(part)) ||
             (isName(*last) && isName(part))))
            last->text += part.text;
        else
            row.parts.push_back(std::move(part));
    }

    Math readRow(Type type) {
        Math row;
        while (!rowEnds(type)) {
            if (type.letters == Letters::Words && next() != '\\' && next() != '{') {
                append(row, {.kind = Kind::Words, .text = m_tex[m_at++], .bold = type.bold});
            } else if (next().isSpace()) {
                ++m_at;
                // A list's comma has a gap after it, and a decimal one has none.
                if (!row.parts.empty() && row.parts.back().text == ",")
                    row.parts.back().text += QChar(0x202f);
            } else if (next() == '^' || next() == '_') {
                readScripts(row, type);
            } else if (next() == '#' && !m_values.empty()) {
                row.parts.push_back(readValue(!row.parts.empty() && row.parts.back().kind == Kind::Sign));
            } else if (std::optional<Math> atom = readAtom(type)) {
                append(row, std::move(*atom));
            }
        }
        return row;
    }

    Math readValue(bool followsSign) {
        const Math& value = m_values[m_tex[m_at + 1].digitValue() - 1];
        m_at += 2;
        const bool needsBrackets = next() == '^' ? isNegativeNumber(value) || plainText(value).contains(u'×')
                                                 : followsSign && isNegativeNumber(value);
        return needsBrackets ? inParentheses(value) : value;
    }

    static Math symbolPart(const QString& symbol, const Type& type) {
        const QChar c = symbol.front();
        if (QStringView(u"=<>→←↔⇒⇔≈∼≃≡∝≠≤≥≪≫≲≳∈").contains(c))
            return {.kind = Kind::Relation, .text = symbol, .bold = type.bold};
        if (QStringView(u"+−±∓×·÷⊕⊗").contains(c))
            return {.kind = Kind::Sign, .text = symbol, .bold = type.bold};
        const bool isCapitalGreek = c.script() == QChar::Script_Greek && c.isUpper();
        return {.kind = Kind::Symbol,
                .text = symbol,
                .italic = c.isLetter() && !isCapitalGreek && type.letters == Letters::Slanted,
                .bold = type.bold};
    }

    /// One character, command or group. A command such as \rm gives none, and changes `type` for what
    /// follows.
    std::optional<Math> readAtom(Type& type) {
        constexpr int deepest = 20;
        skipSpaces();
        m_failed = m_failed || atEnd() || type.depth > deepest || QStringView(u"}^_").contains(next());
        if (m_failed)
            return std::nullopt;
        if (next() == '\\')
            return readCommand(type);
        if (take("{")) {
            Math group = readRow(inside(type));
            expect("}");
            return group;
        }
        QString c = m_tex[m_at++];
        if (c.front().isHighSurrogate() && next().isLowSurrogate())
            c += m_tex[m_at++];
        return symbolPart(c.replace('-', u'−').replace('\'', u'′').replace('~', QChar::Nbsp), type);
    }

    Math readArgument(const Type& type) {
        Type own = inside(type);
        return readAtom(own).value_or(Math());
    }

    void readScripts(Math& row, const Type& type) {
        Math scripts{.kind = Kind::Scripts, .parts = {{}, {}, {}}};
        if (!row.parts.empty() && !row.parts.back().isOperator()) {
            scripts.parts[0] = std::move(row.parts.back());
            row.parts.pop_back();
        }
        // A second script on the same side stands beside the first, so a long chain nests no deeper.
        if (scripts.parts[0].kind == Kind::Scripts)
            row.parts.push_back(std::exchange(scripts.parts[0], {}));
        const bool startsAbove = m_tex[m_at++] == '^';
        scripts.parts[startsAbove ? 2 : 1] = readArgument(type);
        if (take(startsAbove ? "_" : "^"))
            scripts.parts[startsAbove ? 1 : 2] = readArgument(type);
        if (scripts.parts[1].isEmpty() && plainText(scripts.parts[2]) == u"∘")
            scripts = mathRow({scripts.parts[0], {Kind::Symbol, "°"}});
        row.parts.push_back(std::move(scripts));
    }

    QChar readBracket(const Type& type) {
        const QString text = readArgument(type).text;
        m_failed = m_failed || text.size() != 1 || !QStringView(u"()[]{}|‖⟨⟩.").contains(text);
        return m_failed ? '.' : text.front();
    }

    Math readBrackets(const Type& type) {
        const QChar left = readBracket(type);
        Math body = readRow(inside(type));
        expect("\\right");
        return {
            .kind = Kind::Brackets, .text = QString(left) + readBracket(type), .parts = {std::move(body)}};
    }

    QString readName() {
        expect("{");
        const qsizetype end = std::max(m_at, m_tex.indexOf('}', m_at));
        QString name = m_tex.mid(m_at, end - m_at);
        m_at = end;
        expect("}");
        return name;
    }

    Math readTable(const Type& outer) {
        static const QHash<QString, std::pair<QString, QString>> columnsAndBrackets{
            {"array", {}},           {"aligned", {"rl", {}}}, {"cases", {"ll", "{."}}, {"matrix", {}},
            {"pmatrix", {{}, "()"}}, {"bmatrix", {{}, "[]"}}, {"vmatrix", {{}, "||"}}};
        const QString name = readName();
        const auto [columns, brackets] = columnsAndBrackets.value(name);
        Math table{Kind::Table, name == "array" ? readName().remove(' ') : columns};
        static const QRegularExpression unknownColumn("[^lcr|]");
        m_failed = m_failed || !columnsAndBrackets.contains(name) || table.text.contains(unknownColumn);
        Type type = inside(outer);
        type.inTable = true;
        for (bool hasRow = true; hasRow && !m_failed; hasRow = take("\\\\")) {
            Math& row = table.parts.emplace_back(Math{.ruled = take("\\hline")});
            for (bool hasCell = true; hasCell && !m_failed; hasCell = take("&"))
                row.parts.push_back(readRow(type));
            if (row.parts.size() == 1 && row.parts[0].isEmpty())
                row.parts.clear();
        }
        expect("\\end{" + name + '}');
        return brackets.isEmpty() ? table : Math{Kind::Brackets, brackets, {table}};
    }

    /// None unless `name` chooses a type.
    static std::optional<Type> typeCalled(const QString& name, Type type) {
        static const QStringList upright{"mathrm", "rm",          "mathbf",      "bf",
                                         "mathsf", "mathregular", "mathdefault", "operatorname"};
        static const QStringList words{"text", "textrm", "mbox"};
        static const QStringList slanted{"mathit", "it", "mathcal", "boldsymbol"};
        if (upright.contains(name))
            type.letters = Letters::Upright;
        else if (words.contains(name))
            type.letters = Letters::Words;
        else if (slanted.contains(name))
            type.letters = Letters::Slanted;
        else
            return std::nullopt;
        type.bold = type.bold || name.endsWith("bf") || name == "boldsymbol";
        return type;
    }

    std::optional<Math> readCommand(Type& type) {
        static const QStringList functions{"sin", "cos", "tan", "cot", "sinh",   "cosh",   "tanh",  "ln",
                                           "log", "exp", "min", "max", "arcsin", "arccos", "arctan"};
        const QString name = nextCommand();
        m_at += 1 + name.size();
        if (const std::optional<Type> chosen = typeCalled(name, type)) {
            if (name.size() > 2)
                return readArgument(*chosen);
            type = *chosen;
            return std::nullopt;
        }
        if (name == "frac" || name == "dfrac" || name == "tfrac")
            return Math{.kind = Kind::Fraction,
                        .parts = {readArgument(type), readArgument(type)},
                        .small = name == "tfrac"};
        if (name == "sqrt" || name == "boxed") {
            m_failed = m_failed || next() == '['; // a cube root must not pass for a square root
            return Math{.kind = name == "sqrt" ? Kind::Root : Kind::Frame, .parts = {readArgument(type)}};
        }
        if (name == "left" || name == "begin")
            return name == "left" ? readBrackets(type) : readTable(type);
        if (const QString accent = accentCalled(name); !accent.isNull())
            return Math{Kind::Accent, accent, {readArgument(type)}};
        if (functions.contains(name))
            return Math{.kind = Kind::Function, .text = name, .bold = type.bold};
        const QString symbol = symbolCalled(name);
        m_failed = m_failed || symbol.isNull();
        return symbol.isEmpty() ? std::nullopt : std::optional(symbolPart(symbol, type));
    }

    QString m_tex;
    std::span<const Math> m_values;
    qsizetype m_at = 0;
    bool m_failed = false;
};

} // namespace

std::optional<Math> readTex(const QString& source) {
    return TexReader(source, {}).read();
}

Math tex(const QString& source, const std::vector<Math>& values) {
    std::optional<Math> math = TexReader(source, values).read();
    if (!math)
        throw std::logic_error("cannot set " + source.toStdString());
    return std::move(*math);
}

} // namespace invmass
