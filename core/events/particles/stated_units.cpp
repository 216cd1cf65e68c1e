#include "core/events/particles/stated_units.h"

#include "core/events/particles/read_options.h"
#include "core/text/number_parser.h"
#include "core/text/strings.h"

#include <numbers>
#include <set>

namespace invmass {
namespace {

/// Runs of letters and digits, in lower case. An underscore parts words, and a degree sign is one.
std::vector<std::string> remarkWords(std::string_view remark) {
    std::string text = replaced(lowered(withPlainSigns(remark)), "°", " deg ");
    std::ranges::replace_if(
        text, [](char c) { return !isDigit(c) && (c < 'a' || c > 'z'); }, ' ');
    // A unit may be written out, as in "megaelectronvolts" or "Megaelektronenvolt".
    for (const std::string prefix : {"kilo", "mega", "giga", "tera"}) {
        const std::string symbol{prefix.front(), 'e', 'v', ' '};
        for (const std::string& written : {prefix + "ele", prefix + " ele"})
            text = replaced(text, written, symbol);
    }
    std::vector<std::string> words;
    for (const std::string_view word : split(text, ' ')) {
        if (!word.empty())
            words.emplace_back(word);
    }
    return words;
}

/// "7 TeV" is a quantity, and says nothing of the columns.
bool followsANumber(const std::vector<std::string>& words, std::size_t place) {
    return place > 0 && std::ranges::all_of(words[place - 1], isDigit);
}

bool anyBeginsWith(const std::vector<std::string>& words, std::string_view stems) {
    return std::ranges::any_of(split(stems, ' '), [&](std::string_view stem) {
        return std::ranges::any_of(words, [&](const std::string& word) { return word.starts_with(stem); });
    });
}

/// The first remark that names a unit of angle other than radians, and that unit.
std::pair<std::string, std::string> remarkedAngleUnit(const Header& header) {
    for (const std::string& remark : header.remarks) {
        const auto words = remarkWords(replaced(lowered(remark), "degrees of freedom", ""));
        for (std::size_t i = 0; i < words.size(); ++i) {
            const std::string unit =
                words[i] == "grad" || words[i] == "grados" ? "deg" : unitIn(words[i]).value_or("");
            if ((angleFactor(unit).value_or(1) != 1 || words[i] == "gon") && !followsANumber(words, i))
                return {remark, unit};
        }
    }
    return {};
}

void settleAngle(ColumnName& name, std::span<const double> values, double largest, const Header& header,
                 bool otherAngleIsScaled) {
    if (!name.unit.empty()) {
        if (!angleFactor(name.unit))
            throw ColumnsNeeded(
                phrase("column %1 has the unit %2, which is not understood; the units of an angle are rad, "
                       "mrad and deg")
                    .arg(inQuotes(name.heading.empty() ? name.shown : name.heading), inQuotes(name.unit)));
        return;
    }
    const bool areTooLarge =
        holdsForMost(values, [&](double angle) { return std::abs(angle) > 1.05 * largest; });
    const auto [remark, unit] = remarkedAngleUnit(header);
    if (areTooLarge && !unit.empty())
        name.unit = unit;
    else if (areTooLarge)
        throw ColumnsNeeded(
            (largest > std::numbers::pi
                 ? phrase("column %1 has values beyond 2π; if they are degrees, add (deg) to its name")
                 : phrase("column %1 has values beyond π; if they are degrees, add (deg) to its name"))
                .arg(inQuotes(name.shown)));
    else if (!remark.empty())
        throw ColumnsNeeded(phrase("the line %1 names a unit of angle, but column %2 has none; add (deg), "
                                   "(mrad) or (rad) to its name")
                                .arg(inQuotes(remark), inQuotes(name.shown)));
    else if (otherAngleIsScaled)
        throw ColumnsNeeded(phrase("column %1 has no unit, and the angle beside it is not in radians; add "
                                   "(deg), (mrad) or (rad) to its name")
                                .arg(inQuotes(name.shown)));
}

/// Brackets may tell particles apart, as in "px (muon)". What all of them share can only be a unit.
void checkSharedBrackets(const Header& header, std::span<const ParticleColumns> chosen) {
    std::set<std::string> ends;
    for (const ParticleColumns& particle : chosen) {
        const ColumnName& name = header.names[particle.column(particle.momentumFields().front())];
        ends.insert(name.unit.empty() ? bracketedEnd(name.shown) : std::string());
    }
    if (chosen.size() > 1 && ends.size() == 1 && !std::ranges::all_of(*ends.begin(), isDigit))
        throw ColumnsNeeded(
            phrase("column %1 has an unknown unit; the units are eV, keV, MeV, GeV and TeV")
                .arg(inQuotes(header.names[chosen[0].column(chosen[0].momentumFields().front())].shown)));
}

} // namespace

RemarkedUnit unitInRemarks(const Header& header) {
    RemarkedUnit found;
    std::set<int> exponents;
    bool isOfMomenta = false;
    for (const std::string& remark : header.remarks) {
        const auto words = remarkWords(remark);
        const bool namesUnits = anyBeginsWith(words, "unit einheit unidad");
        const bool namesMomenta = namesUnits || anyBeginsWith(words, "moment impuls px pt");
        for (std::size_t i = 0; i < words.size(); ++i) {
            const auto exponent = energyUnitExponent(words[i]);
            const bool leadsANumber = i + 1 < words.size() && isDigit(words[i + 1].front());
            // "In units of 100 MeV" is no quantity, and no unit that can be used either.
            const bool isScaled = followsANumber(words, i) && namesUnits && exponents.empty();
            const bool isStated = !followsANumber(words, i) && (namesMomenta || !leadsANumber);
            if (!exponent || !(isStated || isScaled))
                continue;
            if (isStated)
                exponents.insert(*exponent);
            if (found.remark.empty() || *exponent != 0)
                found.remark = remark;
            isOfMomenta = isOfMomenta || (isStated && namesMomenta);
        }
    }
    if (exponents.size() == 1 && isOfMomenta)
        found.exponent = *exponents.begin();
    // GeV is what would be assumed.
    return exponents == std::set{0} && !isOfMomenta ? RemarkedUnit() : found;
}

void settleColumnUnits(TableFormat& format, const TableSample& sample,
                       std::span<const ParticleColumns> chosen) {
    std::vector<ColumnName>& names = format.header.names;
    checkSharedBrackets(format.header, chosen);
    for (const ParticleColumns& particle : chosen) {
        if (particle.isCartesian())
            continue;
        ColumnName& phi = names[particle.column(Field::Phi)];
        ColumnName& other = names[particle.column(particle.momentumFields()[1])];
        const auto isScaled = [](const ColumnName& name) { return angleFactor(name.unit).value_or(1) != 1; };
        if (!particle.isPolar() &&
            std::ranges::count(split("|1|-|rad|none|unitless|dimensionless", '|'), other.unit) == 0)
            throw ColumnsNeeded(
                phrase("column %1 has the unit %2, but η has none; a polar angle is called theta")
                    .arg(inQuotes(other.shown), inQuotes(other.unit)));
        settleAngle(phi, sample.values(particle, Field::Phi), 2 * std::numbers::pi, format.header,
                    particle.isPolar() && isScaled(other));
        if (particle.isPolar())
            settleAngle(other, sample.values(particle, Field::Theta), std::numbers::pi, format.header,
                        isScaled(phi));
    }
}

} // namespace invmass
