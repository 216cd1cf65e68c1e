#pragma once

#include "core/events/particles/mass_sources.h"
#include "core/events/particles/particle_choice.h"
#include "core/events/particles/table_units.h"

// The stages by which a file's format is worked out from its first rows. Each takes what the one before it
// returns, and any may throw InputError. Doubts are only noted until the last, so that the user is asked
// once.
namespace invmass {

struct LaidOutTable {
    TableFormat format;    ///< with every particle of the header
    std::string_view rows; ///< the first of the file, which must outlive this
    std::vector<Message> notes;
    std::vector<Message> warnings;

    /// Refers to `format`, and so follows its changes.
    [[nodiscard]] TableSample sample() const { return {format, rows}; }
};

/// Finds how events are laid out in rows, and how numbers and placeholders are written.
LaidOutTable layOut(Header header, std::string_view rows, const ReadOptions& options);

struct PickedTable : LaidOutTable {
    ParticleChoice choice;
    std::vector<ParticleColumns> chosen;
};

/// Chooses the particles to combine, and the column of the whole event's mass.
PickedTable pickParticles(LaidOutTable laidOut, const ReadOptions& options);

struct ScaledTable : PickedTable {
    UnitChoice unit;
};

/// Sets the factors that turn cells into GeV and radians.
ScaledTable settleUnit(PickedTable picked, const ReadOptions& options);

/// What the file alone tells of one particle's mass.
struct SpeciesGuess {
    MassSource source;
    EventParticle particle;
};

struct GuessedTable : ScaledTable {
    std::vector<SpeciesGuess> guesses; ///< for each of the header's particles
    Message unusedCodes; ///< why the particles' codes are not taken for PDG numbers; empty if they are
};

GuessedTable guessSpecies(ScaledTable scaled);

/// All that the first rows tell.
struct TableSurvey {
    TableFormat format; ///< with the chosen particles only
    std::vector<EventParticle> particles;
    std::vector<FoundParticle> found;
    Message units;
    std::vector<Message> notes;
    std::vector<Message> warnings;
};

/// Puts the user's species in the place of the guesses. Throws AnswerNeeded if a doubt is left.
TableSurvey concludeSurvey(GuessedTable guessed, const ReadOptions& options);

/// Says that a column of masses is not in the momenta's unit, and takes `factor` to get there.
Message otherUnitMessage(const ColumnName& column, double factor);

} // namespace invmass
