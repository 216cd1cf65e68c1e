#include "core/events/particles/column_names.h"

#include "core/errors.h"
#include "core/text/number_parser.h"
#include "core/text/strings.h"

#include <algorithm>
#include <array>

namespace invmass {
namespace {

/// Every spelling of a column that the reader knows. A field's first is its name in messages.
constexpr auto fieldSpellings = std::to_array<std::pair<std::string_view, Field>>({
    {"px", Field::Px},         {"py", Field::Py},        {"pz", Field::Pz},     {"pt", Field::Pt},
    {"eta", Field::Eta},       {"phi", Field::Phi},      {"E", Field::Energy},  {"pe", Field::Energy},
    {"energy", Field::Energy}, {"m", Field::Mass},       {"mass", Field::Mass}, {"PID", Field::Pid},
    {"pdg", Field::Pid},       {"pdgid", Field::Pid},    {"id", Field::Pid},    {"type", Field::Pid},
    {"species", Field::Pid},   {"particle", Field::Pid}, {"Q", Field::Charge},  {"charge", Field::Charge},
    {"theta", Field::Theta},
});

bool isNameLetter(char c) {
    return (c >= 'a' && c <= 'z') || c == '+' || static_cast<unsigned char>(c) >= 0x80;
}

/// A unit may stand anywhere, as in px1MeV or MeV_px1. TeV does not count: it names beams and track fits.
std::string energyUnitWithin(std::string_view name) {
    for (const std::string_view unit : {"kev", "mev", "gev"}) {
        const auto at = name.find(unit);
        if (at != std::string_view::npos &&
            (at + unit.size() == name.size() || !isNameLetter(name[at + unit.size()])))
            return std::string(unit);
    }
    return {};
}

/// Takes "(GeV)", "[MeV/c]" or "_GeV" off the end of a lower-case name. Anything but an index in
/// brackets counts as a unit, so that an unknown one can be refused.
std::string takeUnit(std::string& name) {
    const auto open = name.find_last_of("([{");
    if (open != std::string::npos && std::string_view(")]}").find(name.back()) != std::string_view::npos) {
        std::string inside = replaced(name.substr(open + 1, name.size() - open - 2), " ", "");
        if (open > 0 && (unitIn(inside) || !energyUnitWithin(inside).empty() ||
                         std::any_of(name.begin(), name.begin() + static_cast<int>(open), isDigit))) {
            name.erase(open);
            return inside;
        }
    }
    for (auto at = name.find_first_of(" _/", 1); at != std::string::npos;
         at = name.find_first_of(" _/", at + 1)) {
        if (const auto unit = unitIn(name.substr(at + 1))) {
            name.erase(at);
            return *unit;
        }
    }
    return energyUnitWithin(name);
}

/// Runs of letters and runs of digits. A minus stays where it is a charge, as in "mu-_px".
std::vector<std::string> wordsOf(std::string_view name) {
    std::vector<std::string> words;
    char last = ' ';
    for (std::size_t i = 0; i < name.size(); ++i) {
        const char c = name[i];
        const bool isCharge = c == '-' && isNameLetter(last) &&
                              (i + 1 == name.size() || name[i + 1] == '_' || name[i + 1] == ' ');
        if (isCharge || (isDigit(c) && isDigit(last)) || (isNameLetter(c) && isNameLetter(last)))
            words.back() += c;
        else if (isDigit(c) || isNameLetter(c))
            words.emplace_back(1, c);
        last = c;
    }
    // "p1x" is "px1".
    if (words.size() == 3 && words[0] == "p" && isDigit(words[1].front()) && words[2].size() == 1)
        std::swap(words[1], words[2]);
    return words;
}

} // namespace

std::string_view fieldName(Field field) {
    // A lone p is part of too many names to be a spelling, and is found by the angles beside it.
    if (field == Field::Momentum)
        return "p";
    const auto found = std::ranges::find(fieldSpellings, field, &std::pair<std::string_view, Field>::second);
    return found != fieldSpellings.end() ? found->first : std::string_view();
}

ColumnRename parseRename(std::string_view text) {
    const auto sign = text.rfind('=');
    if (sign == std::string_view::npos || trimmed(text.substr(0, sign)).empty())
        throw InputError(
            phrase("%1 does not say what a column is; write its heading, = and its meaning, as in "
                   "mom_x=px1")
                .arg(inQuotes(text)));
    return {std::string(trimmed(text.substr(0, sign))), std::string(trimmed(text.substr(sign + 1)))};
}

std::optional<double> angleFactor(std::string_view unit) {
    if (unit == "deg")
        return radiansFromDegrees(1);
    if (unit == "mrad")
        return 1e-3;
    return unit == "rad" ? std::optional(1.0) : std::nullopt;
}

std::optional<std::string> unitIn(std::string_view cell) {
    std::string unit = lowered(asUtf8(cell));
    std::erase_if(unit, [](char c) {
        return isSpace(c) || std::string_view("()[]{}").find(c) != std::string_view::npos;
    });
    if (unit == "°" || unit == "degree" || unit == "degrees")
        return "deg";
    if (unit == "radian" || unit == "radians")
        return "rad";
    if (angleFactor(unit) || energyUnitExponent(unit))
        return unit;
    return std::nullopt;
}

ColumnName readColumnName(std::string_view cell) {
    ColumnName column;
    column.heading = column.shown = trimmed(withPlainSigns(asUtf8(cell)));
    std::string name = lowered(column.shown);
    for (const auto& [greek, latin] : {std::pair{"η", "eta"},
                                       {"φ", "phi"},
                                       {"ϕ", "phi"},
                                       {"Φ", "phi"},
                                       {"θ", "theta"},
                                       {"ϑ", "theta"},
                                       {"Θ", "theta"},
                                       {"μ", "mu"},
                                       {"µ", "mu"}})
        name = replaced(std::move(name), greek, latin);
    // uproot names a branch of Delphes "Muon/Muon.PT".
    if (const auto slash = name.find('/');
        slash < name.size() && name.substr(slash + 1).starts_with(name.substr(0, slash) + '.'))
        name.erase(0, slash + 1);
    column.unit = takeUnit(name);
    column.unit = unitIn(column.unit).value_or(column.unit);

    // A field may stand at either end of the name or between whole words; the rest is the label.
    std::vector<std::size_t> boundaries{0};
    for (const std::string& word : wordsOf(name)) {
        column.compact += word;
        boundaries.push_back(column.compact.size());
    }
    const auto isBoundary = [&](std::size_t at) {
        return std::binary_search(boundaries.begin(), boundaries.end(), at);
    };
    constexpr std::size_t longestName = 100;
    if (column.compact.size() > longestName)
        return column;
    for (const auto& [spelling, field] : fieldSpellings) {
        const std::string key = lowered(spelling);
        const bool isLoose = field == Field::Pid && key != "pid" && !key.starts_with("pdg");
        for (auto at = column.compact.find(key); at != std::string::npos;
             at = column.compact.find(key, at + 1)) {
            const std::size_t end = at + key.size();
            if (at == 0 || end == column.compact.size() || (isBoundary(at) && isBoundary(end)))
                column.readings.push_back(
                    {field, column.compact.substr(0, at) + column.compact.substr(end), isLoose});
        }
    }
    return column;
}

std::string bracketedEnd(std::string_view heading) {
    const auto open = heading.find_last_of("([{");
    if (open == std::string_view::npos || heading.find_last_of(")]}") != heading.size() - 1)
        return {};
    return lowered(trimmed(heading.substr(open + 1, heading.size() - open - 2)));
}

int eventMassRank(const ColumnName& name) {
    const auto isOneOf = [&](std::initializer_list<std::string_view> names) {
        return std::find(names.begin(), names.end(), name.compact) != names.end();
    };
    if (isOneOf({"m", "mass", "invariantmass", "invmass", "massinv", "minv", "invm"}))
        return 3;
    if (isOneOf({"m4l", "mllll", "m4mu", "m4e"}))
        return 2;
    if (isOneOf({"mll", "mmumu", "mmm", "mee", "mgg", "myy", "mgammagamma", "mkk", "mkpi", "mpipi", "m12"}))
        return 1;
    const bool endsInM =
        std::any_of(name.readings.begin(), name.readings.end(), [&](const ColumnReading& reading) {
            return reading.field == Field::Mass && name.compact.starts_with(reading.label) &&
                   name.shown.find("_M") != std::string::npos;
        });
    const bool isTransverse =
        name.compact.find("trans") != std::string::npos || name.compact.find("missing") != std::string::npos;
    return (endsInM || name.compact.ends_with("mass")) && !isTransverse ? 1 : 0;
}

} // namespace invmass
