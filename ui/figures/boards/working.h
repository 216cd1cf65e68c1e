#pragma once

#include "ui/math/board.h"
#include "ui/math/rounded.h"
#include "ui/scene/scene.h"

// M, calculated by hand. Every number is worked out from the rounded ones above it.
namespace invmass {

/// In the simplest way that the scene allows. Each result is the true one to its last digit, or during a drag
/// within one of that, so that the number of digits holds still. Throws InputError.
Board workingOf(const Scene& scene, bool isDragged = false);

/// What each way of working starts from.
struct Working {
    struct Entry {
        ParticleSpec spec; ///< in the working's unit
        Particle particle; ///< likewise
        Math name;         ///< its subscript
        Ink ink;
        QString key;

        /// Its line of a table.
        [[nodiscard]] Math row(std::vector<Math> cells) const;
        /// `formula` is in its colour, and has its name for #9.
        [[nodiscard]] Math line(const QString& formula, std::vector<Math> values) const;
    };

    static constexpr int resultDigits = 3;
    static constexpr int mostDigits = 8; ///< of the total energy; a school calculator shows ten

    std::vector<Entry> entries;
    System aligned;  ///< as Setup::aligned(), in GeV
    double unit = 1; ///< GeV
    Math unitName;
    double energy = 0;   ///< of them all, in the unit
    double mass = 0;     ///< the true one
    double massless = 0; ///< by the massless formula
    bool withMassless = true;
    bool isDragged = false;
    bool isTurned = false; ///< into the plane of x and y, with particle 1 along x

    /// Whether a rounded result may stand for the true value.
    [[nodiscard]] bool isGoodFor(double truth, const Rounded& shown) const;
    /// With which the total energy has so many digits.
    [[nodiscard]] int decimalsFor(int digits) const;
    /// The fewest with which `result` is likely to come out right, where an error in an input grows `gain`
    /// times.
    [[nodiscard]] int decimalsToGet(double result, double gain) const;
    /// In bold, with the unit after it.
    [[nodiscard]] Math result(const QString& formula, const std::vector<Math>& values) const;
};

Rounded resultFrom(double value);
/// The root of a rounded square, or NaN if rounding has made that negative.
Rounded rootOf(const Rounded& square);
/// A mass that is given has three digits at least, however light it is.
Rounded givenMass(double mass, int decimals);
/// With a rule under the headings, which are TeX. A row that is `ruled` has one above it.
Math tableWith(const Math& corner, const QStringList& headings, std::vector<Math> rows);
/// A line with a step of its own.
void writeStep(Board& board, const Math& formula);
/// A sentence with its first line.
void beginBlock(Board& board, const QString& sentence, const Math& formula, Ink ink = Ink::Text);
void beginMassless(Board& board, const Math& formula);

// The ways. Those that may not suit the scene, or may need too many digits, say whether they wrote anything.
bool writeThreshold(Board& board, const Working& working, const Physics& physics);
bool writeDecayAtRest(Board& board, const Working& working);
bool writeSums(Board& board, const Working& working);
/// Where the squares cancel.
bool writeStableForm(Board& board, const Working& working);
/// Its part for the massless formula alone.
bool writeStableMassless(Board& board, const Working& working);

} // namespace invmass
