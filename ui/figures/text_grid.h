#pragma once

#include "ui/figures/looks.h"

#include <QString>

#include <optional>
#include <vector>

// Text in rows and columns, as plain data. Where it stands depends on no number in it.
namespace invmass {

struct TextRun {
    QString text;
    /// If set, the run is as wide as this text, whatever its own; a longer one gets smaller type.
    QString room;
    std::optional<Ink> ink; ///< if not the cell's
    bool keepsLeft = false; ///< in its room; else it stands in the middle
};

struct TextCell {
    std::vector<TextRun> runs;
    Ink ink = Ink::Text;
    QString key;           ///< of the curve that it belongs to
    bool isRemark = false; ///< in small type
    Qt::Alignment alignment = Qt::AlignLeft;
};

struct TextRow {
    /// A row of two cells has its second run on across the other columns.
    std::vector<TextCell> cells;
    bool startsBlock = false; ///< with a little space above it
};

using TextGrid = std::vector<TextRow>;

} // namespace invmass
