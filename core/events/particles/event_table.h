#pragma once

#include "core/events/particles/originals.h"
#include "core/events/particles/table_columns.h"
#include "core/kinematics/four_vector.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace invmass {

enum class ChargeSum : std::int8_t { Unknown, Zero, NotZero };

/// A run of consecutive events. Tables are kept in blocks so that growing one never copies it.
struct EventBlock {
    std::vector<ThreeVector> momenta; ///< GeV; one for each particle of each event
    std::vector<double> ownMasses;    ///< GeV; as `momenta`, or empty if no column gives masses row by row
    std::vector<double> fileMasses;   ///< GeV; NaN where the file gives none
    std::vector<std::uint32_t> lines; ///< in the source file, from 1
    std::vector<ChargeSum> charges;
    std::vector<std::vector<double>>
        kept; ///< by TableColumn::kept; as written, and NaN for what is no number
    /// As `kept`: the cells that a number does not do justice to. A column with none of them is empty.
    std::vector<std::vector<std::string>> keptTexts;
    std::vector<float> ownCharges; ///< as `momenta`, or empty if no column gives charges
    std::size_t file = 0;          ///< its place in EventTable::files

    [[nodiscard]] std::size_t size() const { return lines.size(); }
};

/// The mass that one particle of each event is taken to have.
struct MassHypothesis {
    enum class Kind { Unknown, Fixed, RowByRow };
    Kind kind = Kind::Unknown;
    double mass = 0; ///< GeV, if fixed

    bool operator==(const MassHypothesis&) const = default;
};

struct EventParticle {
    std::string label; ///< "1", or "K" for K_PX
    MassHypothesis hypothesis;
    std::string reason; ///< for the hypothesis, to be shown with it
    Originals originals;
    /// The file gives E and a direction, so its "momenta" have the length E until withMomenta() knows the
    /// mass.
    bool sizeIsEnergy = false;

    void setReason(const Message& message) { reason = originals.keep(message); }
    [[nodiscard]] Message reasonMessage() const { return originals.of(reason); }

    bool operator==(const EventParticle&) const = default;
};

/// A particle that a file names, whether or not it is one of those combined.
struct FoundParticle {
    enum class Use {
        Used,
        Undecided, ///< the user has to choose
        LeftOut,
        Unusable, ///< its columns give no whole momentum
    };
    std::string name;
    Use use = Use::Used;
    std::string remark;        ///< why it is not used
    MassHypothesis hypothesis; ///< as far as the file tells
    bool hasEnergy = false;
    Originals originals;

    void setRemark(const Message& message) { remark = originals.keep(message); }
    [[nodiscard]] Message remarkMessage() const { return originals.of(remark); }

    bool operator==(const FoundParticle&) const = default;
};

struct SkippedRow {
    std::uint32_t line;
    std::string reason;
    Originals originals;
    std::size_t file = 0; ///< its place in EventTable::files

    void setReason(const Message& message) { reason = originals.keep(message); }
    [[nodiscard]] Message reasonMessage() const { return originals.of(reason); }
};

struct SkippedRows {
    static constexpr std::size_t reported = 5;
    std::size_t count = 0;
    std::vector<SkippedRow> first;
    std::size_t absent = 0; ///< of the count, the events that lack a chosen particle
};

struct EventTable {
    std::string source; ///< the file's name, or what was simulated
    bool simulated = false;
    std::vector<EventParticle> particles; ///< those combined, in the order of the choice
    std::vector<EventBlock> blocks;
    std::size_t eventCount = 0;
    std::string massColumn; ///< empty if the file has none
    bool hasCharges = false;
    std::string units; ///< the unit and how it is known
    std::vector<std::string> notes;
    SkippedRows skipped;
    std::vector<FoundParticle> found;
    std::vector<std::string> warnings; ///< unlike notes, these belong beside the result
    Originals originals;               ///< of the units, notes and warnings, and of a simulation's source
    std::vector<TableColumn> columns;  ///< the file's
    std::size_t repeatedRows = 0;      ///< whose run and event number an earlier row has
    bool onePerEvent = false;          ///< so those rows are left out, and not in `eventCount`
    double toGeV = 1;                  ///< from the unit of the file's momenta
    std::vector<std::string> files;    ///< their names, if several were joined; else none
    bool massColumnIsOfOthers = false; ///< than the particles combined, and so is not compared

    void addNote(const Message& note) { notes.push_back(originals.keep(note)); }
    void addWarning(const Message& warning) { warnings.push_back(originals.keep(warning)); }
    [[nodiscard]] Message sourceMessage() const {
        if (constexpr std::size_t mostNamed = 2; files.size() > mostNamed)
            return phrase("%1 and %2 more files").arg(files.front(), files.size() - 1);
        return simulated ? originals.of(source) : verbatim(source);
    }
};

} // namespace invmass
