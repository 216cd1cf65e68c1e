#include "core/kinematics/energy_parser.h"

#include "core/errors.h"
#include "core/kinematics/species_names.h"
#include "core/text/strings.h"

#include <cmath>

namespace invmass {
namespace {

/// "2 proton" and "2*proton" are "2" and "proton". The count is empty if there is none.
std::pair<std::string_view, std::string_view> countAndName(std::string_view term) {
    const std::size_t end = std::min(term.find_first_not_of("0123456789.,"), term.size());
    std::string_view name = trimmed(term.substr(end));
    for (const std::string_view times : {"*", "×"}) {
        if (end > 0 && name.starts_with(times))
            name = trimmed(name.substr(times.size()));
    }
    // In "1e" a number is unfinished, and no electron is meant.
    if (name.size() == term.size() - end)
        return {{}, term};
    return {term.substr(0, end), name};
}

std::optional<double> speciesTerm(std::string_view term) {
    const auto [count, name] = countAndName(term);
    const SpeciesName* found = findSpeciesName(name);
    // A plural, as in "2 protons". In "5 ns" the rest is only a symbol.
    if (found == nullptr && name.size() > 4 && name.ends_with('s'))
        found = findSpeciesName(name.substr(0, name.size() - 1));
    if (found == nullptr)
        return std::nullopt;
    return (count.empty() ? 1 : parseNumber(count)) * found->species->mass;
}

double energyTerm(std::string_view term) {
    if (const auto mass = speciesTerm(term))
        return *mass;
    try {
        return parseNumber(term, Dimension::Energy);
    } catch (const InputError& error) {
        if (term.find('+', 1) < term.size() - 1)
            throw InputError(phrase("%1; in a sum, put spaces around each plus").arg(error.message()));
        const std::string_view name = countAndName(term).second;
        const auto nearest = name.size() > 3 ? nearestSpecies(name) : std::vector<const SpeciesName*>();
        if (nearest.empty())
            throw;
        throw InputError(
            phrase("%1, nor a particle (nearest: %2)").arg(error.message(), nearest.front()->name));
    }
}

} // namespace

double parseEnergy(std::string_view text) {
    constexpr std::string_view plus = " + ";
    const std::string plain = withPlainSigns(text);
    const std::string_view whole = trimmed(plain);
    double sum = 0;
    for (std::size_t start = 0, end = 0; end != std::string_view::npos; start = end + plus.size()) {
        end = whole.find(plus, start);
        sum += energyTerm(trimmed(whole.substr(start, end - start)));
    }
    if (!std::isfinite(sum))
        throw InputError(
            phrase("%1 is outside the range of numbers, about 1e-308 to 1e308").arg(inQuotes(text)));
    return sum;
}

double parseValue(std::string_view text, Dimension dimension) {
    return dimension == Dimension::Energy ? parseEnergy(text) : parseNumber(text, dimension);
}

bool namesSpecies(std::string_view text) {
    return speciesTerm(trimmed(text.substr(0, text.find(" + ")))).has_value();
}

double parseSpeciesMass(std::string_view text) {
    return namesSpecies(text) ? parseEnergy(text) : speciesNamed(text).mass;
}

} // namespace invmass
