#pragma once

#include "core/errors.h"
#include "core/events/particles/column_names.h"
#include "core/events/particles/event_table.h"
#include "core/kinematics/species.h"

#include <functional>
#include <memory>
#include <optional>
#include <vector>

namespace invmass {

enum class MomentumUnit { GeV, MeV };

struct ReadOptions {
    /// One for all particles or one for each; empty to take them from the file.
    std::vector<const Species*> species;
    /// For columns whose header names none; empty to take it from the file.
    std::optional<MomentumUnit> unit;
    /// Told the fraction read, by one thread at a time; returning false throws Cancelled.
    std::function<bool(double)> progress;
    /// The particles to combine, by their names in any case; empty for the default choice.
    std::vector<std::string> particles;
    /// As `species`: whether a particle's mass is √(E² − p²).
    std::vector<bool> fromEnergy;
    /// Applied to the headings before anything is guessed from them.
    std::vector<ColumnRename> columns;
    /// Keeps only the first row of each run and event number.
    bool onePerEvent = false;
    /// The columns whose values the table is to keep, as findColumn() takes them. Any that is not found is
    /// passed over.
    std::vector<std::string> keptColumns;
};

/// The file is a table, but it takes ReadOptions::columns to understand it.
class ColumnsNeeded : public InputError {
public:
    using InputError::InputError;
};

/// Stands among the names of species for a mass of √(E² − p²).
constexpr std::string_view fromEnergyName = "from-energy";

/// All that a file leaves to its user, so that it can be asked in one go. A species is open
/// where a particle's hypothesis is unknown.
struct OpenQuestions {
    std::vector<FoundParticle> found;
    bool particles = false;
    bool unit = false;
};

/// Read the file again with the answers.
class AnswerNeeded : public InputError {
public:
    explicit AnswerNeeded(const std::string& message, OpenQuestions questions = {})
        : InputError(message), m_questions(std::make_shared<const OpenQuestions>(std::move(questions))) {}
    explicit AnswerNeeded(const Message& message, OpenQuestions questions = {})
        : InputError(message), m_questions(std::make_shared<const OpenQuestions>(std::move(questions))) {}

    [[nodiscard]] const OpenQuestions& questions() const { return *m_questions; }

private:
    std::shared_ptr<const OpenQuestions> m_questions; ///< shared, since copying an exception must not throw
};

/// The file could be in GeV or in MeV; read it again with a unit.
class UnitNeeded : public AnswerNeeded {
public:
    using AnswerNeeded::AnswerNeeded;
};

} // namespace invmass
