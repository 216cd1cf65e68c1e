#include "ui/math/plain_symbols.h"

#include "ui/common/text.h"

namespace invmass {
namespace {

/// Of the web or of mail.
const char* const addressPattern = R"((?:\b[a-z]+://|\bwww\.|\b[\w.-]+@|\b[\w-]+\.[a-z]{2,6}/)[^\s<>]+)";

/// With a filler for the letters that only look like symbols: those of an address, and a unit after a number.
QString withoutLookalikes(const QString& text) {
    static const QString unit = R"((?:mT|T|m|N)(?![\p{L}₀-₉]|/E|\s[=≈]))";
    static const QRegularExpression lookalike(
        QString(R"(%1|(?<=\d[ \x{a0}\x{202f}])%2(?:[ ·/]%2)*|(?<=\d)mT\b)").arg(addressPattern, unit));
    static const QRegularExpression letter(R"([a-zA-Z])");
    return withEachMatch(text, lookalike, [](const QRegularExpressionMatch& match) {
        return match.captured().replace(letter, "o");
    });
}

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

std::vector<Role> roleOfEachCharacter(QString& text) {
    constexpr QStringView raised = u"⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    constexpr QStringView lowered = u"₀₁₂₃₄₅₆₇₈₉₋₊ᵢⱼ";
    constexpr QStringView ordinary = u"0123456789−+ij";
    constexpr QStringView symbols = u"mEMTpyzNηθφαβγδ";
    const QString source = withoutLookalikes(text);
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
            // As in (E, px, py), and in px₁. Unlike px, pz is never a unit.
            const bool isComponent = c == 'p' &&
                                     (at(i - 2) == ',' || at(i + 1) == 'z' || lowered.contains(at(i + 2))) &&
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

} // namespace

std::vector<RoleRun> rolesIn(QString& text) {
    std::vector<RoleRun> runs;
    qsizetype place = 0;
    for (const Role role : roleOfEachCharacter(text)) {
        if (runs.empty() || runs.back().role != role)
            runs.push_back({place, 0, role});
        ++runs.back().length;
        ++place;
    }
    return runs;
}

Math mathWords(QString text) {
    Math row;
    for (const auto& [start, length, role] : rolesIn(text)) {
        const Math run{.kind = role == Role::Upright ? Math::Kind::Words : Math::Kind::Symbol,
                       .text = text.sliced(start, length),
                       .italic = role == Role::Italic};
        if (role == Role::Raised || role == Role::Lowered)
            row.parts.push_back(
                {.kind = Math::Kind::Scripts,
                 .parts = {{}, role == Role::Lowered ? run : Math(), role == Role::Raised ? run : Math()}});
        else
            row.parts.push_back(run);
    }
    return row;
}

QString withTypedScripts(const QString& text) {
    // A power must be whole. A subscript needs a symbol of one or two letters, so that run_2.csv stays.
    static const QRegularExpression script(
        addressPattern +
        QString(
            R"(|(?<=\S)\^([-−]?\d{1,4})(?![.,/]?\d)|(?<=\p{L})(?<![\p{L}_]{3})(?<![_/\\]\p{L})_(\d{1,2})(?![.,]?\d|\.?\w))"));
    return withEachMatch(text, script, [](const QRegularExpressionMatch& match) {
        const bool isPower = match.hasCaptured(1);
        if (!isPower && !match.hasCaptured(2))
            return match.captured();
        QString moved;
        for (const QChar c : match.captured(isPower ? 1 : 2))
            moved += c.isDigit() ? qString((isPower ? superscript : subscript)(c.digitValue())) : "⁻";
        return moved;
    });
}

QString withStretchesKept(const QString& text, const std::function<QString(const QString&)>& keep,
                          const std::function<QString(const QString&)>& rest) {
    // A longer one could outgrow a narrow column, and would then break anywhere.
    constexpr int longest = 28;
    static const QRegularExpression stretch(
        R"((?<!\S)(?:\S{1,28}(?: [=≈±<>+−×] \S{1,28})+(?: [kMGT]?eV\S*)?|\S{0,28}\d [kMGT]?eV\S*|\S{0,28}(?:\||m/E)\S*))");
    static const QRegularExpression term(R"((?<=[+−×] ))");
    QString result;
    qsizetype done = 0;
    for (const auto& match : stretch.globalMatch(text)) {
        result += rest(text.sliced(done, match.capturedStart() - done));
        const QString found = match.captured();
        for (const QString& part : found.size() > longest ? found.split(term) : QStringList{found})
            result += part.endsWith(' ') ? keep(part.chopped(1)) + rest(" ") : keep(part);
        done = match.capturedEnd();
    }
    return result + rest(text.sliced(done));
}

} // namespace invmass
