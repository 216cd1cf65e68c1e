#include "core/events/particles/joined_tables.h"

#include "core/errors.h"
#include "core/events/particles/hypotheses.h"
#include "core/text/strings.h"

#include <algorithm>
#include <utility>

namespace invmass {
namespace {

/// The one of `columns` that stands for `column` of another file. Null if there is none.
const TableColumn* counterpartOf(const TableColumn& column, std::span<const TableColumn> columns) {
    const auto same = std::ranges::find(columns, column.name, &TableColumn::name);
    return same != columns.end() ? &*same : findColumn(columns, column.name);
}

Message columnMismatch(const EventTable& first, const EventTable& next) {
    for (const TableColumn& column : first.columns) {
        const TableColumn* other = counterpartOf(column, next.columns);
        if (column.name.empty())
            continue;
        if (other == nullptr)
            return phrase("it has no column %1").arg(inQuotes(column.name));
        if (other->unit != column.unit || other->toGeV != column.toGeV)
            return phrase("its column %1 is in another unit").arg(inQuotes(other->name));
        if (other->kept != column.kept)
            return phrase("its column %1 holds another kind of value").arg(inQuotes(other->name));
    }
    for (const TableColumn& column : next.columns) {
        if (!column.name.empty() && counterpartOf(column, first.columns) == nullptr)
            return phrase("it has the further column %1").arg(inQuotes(column.name));
    }
    return {};
}

/// A short file may not tell the species, and then takes that of the others.
Message particleMismatch(const EventTable& first, const EventTable& next) {
    using Kind = MassHypothesis::Kind;
    for (std::size_t i = 0; i < first.particles.size(); ++i) {
        const MassHypothesis& ours = first.particles[i].hypothesis;
        const MassHypothesis& theirs = next.particles.at(i).hypothesis;
        const bool isOpen = (ours.kind == Kind::Unknown || theirs.kind == Kind::Unknown) &&
                            ours.kind != Kind::RowByRow && theirs.kind != Kind::RowByRow;
        if (ours != theirs && !isOpen)
            return phrase("the species of its particle %1 is “%2”, and not “%3”")
                .arg(first.particles[i].label, hypothesisMessage(theirs), hypothesisMessage(ours));
    }
    return {};
}

void joinColumns(EventTable& all, const EventTable& next) {
    for (TableColumn& column : all.columns) {
        const TableColumn* other = counterpartOf(column, next.columns);
        if (other == nullptr || (!other->holdsNumbers && !other->holdsText))
            continue;
        const bool wasEmpty = !column.holdsNumbers && !column.holdsText;
        column.holdsFlags = other->holdsFlags && (column.holdsFlags || wasEmpty);
        column.holdsNumbers = column.holdsNumbers || other->holdsNumbers;
        column.holdsText = column.holdsText || other->holdsText;
    }
}

void joinSpecies(EventTable& all, const EventTable& next) {
    for (std::size_t i = 0; i < all.particles.size(); ++i) {
        EventParticle& particle = all.particles[i];
        if (particle.hypothesis.kind != MassHypothesis::Kind::Unknown)
            continue;
        particle = next.particles[i];
        std::ranges::find(all.found, particle.label, &FoundParticle::name)->hypothesis = particle.hypothesis;
    }
}

/// What the first file has said too is not said again.
void joinRemarks(EventTable& all, const EventTable& next, const std::string& name) {
    for (const auto remarks : {&EventTable::notes, &EventTable::warnings}) {
        for (const std::string& remark : next.*remarks) {
            if (std::ranges::count(all.*remarks, remark) == 0)
                (all.*remarks).push_back(all.originals.keep(name + ": " + next.originals.of(remark)));
        }
    }
}

/// For files whose rows have no event numbers, by which a repeat would be found.
void warnOfCopy(EventTable& all, const EventTable& next, const std::string& name) {
    if (next.repeatedRows > 0 || next.blocks.empty())
        return;
    const auto same = std::ranges::find(all.blocks, next.blocks.front().momenta, &EventBlock::momenta);
    if (same != all.blocks.end())
        all.addWarning(phrase("The rows of %1 repeat those of %2, which makes errors too small.")
                           .arg(name, all.files.at(same->file)));
}

} // namespace

std::string pathText(const std::filesystem::path& path) {
    const std::u8string text = path.u8string();
    return asUtf8(std::string(text.begin(), text.end()));
}

std::vector<std::string> distinctNames(std::span<const std::filesystem::path> paths) {
    std::vector<std::filesystem::path> whole;
    for (const std::filesystem::path& path : paths)
        whole.push_back(std::filesystem::absolute(path).lexically_normal());
    std::vector<std::string> names;
    for (const std::filesystem::path& path : whole) {
        std::filesystem::path name = path.filename();
        const auto isMistaken = [&](const std::filesystem::path& other) {
            return other != path && other.generic_u8string().ends_with(u8'/' + name.generic_u8string());
        };
        for (auto folder = path.parent_path();
             folder.has_filename() && std::ranges::any_of(whole, isMistaken); folder = folder.parent_path())
            name = folder.filename() / name;
        names.push_back(pathText(name.generic_u8string()));
    }
    return names;
}

void joinTable(EventTable& all, EventTable next, std::size_t file) {
    const std::string& name = all.files.at(file);
    for (const auto mismatch : {columnMismatch, particleMismatch}) {
        if (const Message reason = mismatch(all, next); !reason.empty())
            throw InputError(phrase("%1 cannot be joined to %2: %3").arg(name, all.files.front(), reason));
    }
    joinColumns(all, next);
    joinSpecies(all, next);
    joinRemarks(all, next, name);
    warnOfCopy(all, next, name);
    for (EventBlock& block : next.blocks) {
        block.file = file;
        all.blocks.push_back(std::move(block));
    }
    for (SkippedRow& row : next.skipped.first) {
        row.file = file;
        if (all.skipped.first.size() < SkippedRows::reported)
            all.skipped.first.push_back(std::move(row));
    }
    all.skipped.count += next.skipped.count;
    all.skipped.absent += next.skipped.absent;
    all.eventCount += next.eventCount;
    all.repeatedRows += next.repeatedRows;
    all.hasCharges = all.hasCharges && next.hasCharges;
}

} // namespace invmass
