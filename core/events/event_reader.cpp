#include "core/events/event_reader.h"

#include "core/events/file_kind.h"
#include "core/events/line_chunks.h"
#include "core/events/table_survey.h"
#include "core/limits.h"
#include "core/text/number_format.h"
#include "core/text/strings.h"

#include <algorithm>
#include <deque>
#include <fstream>
#include <future>
#include <thread>

namespace invmass {
namespace {

void checkEventCount(std::size_t count) {
    if (count > limits::events)
        throw InputError("the file has more events than the limit of 20 million");
}

void report(const ReadOptions& options, double fraction) {
    if (options.progress && !options.progress(std::min(fraction, 1.0)))
        throw Cancelled();
}

/// Counting rows costs little, and refuses an oversized file before it has filled the memory.
void countRowsAhead(std::istream& input, const ReadOptions& options) {
    const auto state = input.rdstate();
    input.clear();
    const auto resume = input.tellg();
    input.seekg(0);
    LineChunks chunks(input);
    std::string chunk = chunks.next();
    std::string_view rest = chunk;
    takeHeader(rest);
    for (std::size_t rows = 0; !chunk.empty(); rest = chunk = chunks.next()) {
        while (!rest.empty())
            rows += isEmptyRow(takeLine(rest)) ? 0 : 1;
        checkEventCount(rows);
        report(options, 0);
    }
    input.clear();
    input.seekg(resume);
    input.clear(state);
}

/// Puts parsed chunks together in the order of the file.
struct Collector {
    EventTable& table;
    std::uint32_t lines;
    std::size_t contradictions = 0;

    void add(ParsedChunk chunk) {
        for (std::uint32_t& line : chunk.block.lines)
            line += lines;
        for (SkippedRow& row : chunk.skipped.first) {
            if (table.skipped.first.size() < SkippedRows::reported)
                table.skipped.first.push_back({row.line + lines, std::move(row.reason)});
        }
        lines += chunk.lines;
        contradictions += chunk.contradictions;
        table.skipped.count += chunk.skipped.count;
        table.eventCount += chunk.block.size();
        checkEventCount(table.eventCount);
        if (chunk.block.size() > 0)
            table.blocks.push_back(std::move(chunk.block));
    }

    void finish() {
        if (table.eventCount == 0 && table.skipped.count == 0)
            refuseAsTable("has a header but no events below it");
        if (table.eventCount == 0) {
            const SkippedRow& first = table.skipped.first.front();
            throw InputError("no row can be used; the first is line " + std::to_string(first.line) + ": " +
                             first.reason);
        }
        if (contradictions > 0)
            table.notes.push_back("pt contradicts px and py in " + countText(contradictions) +
                                  " of the rows; px, py, pz are used.");
    }
};

} // namespace

EventTable readEvents(std::istream& input, std::size_t size, const ReadOptions& options) {
    LineChunks chunks(input);
    const std::string first = chunks.next();
    std::string_view rows = first;
    EventTable table;
    const TableFormat format = surveyTable(takeHeader(rows), rows, options, table);

    const std::size_t expectedRows = std::count(rows.begin(), rows.end(), '\n') * (size / chunks.bytesRead());
    if (expectedRows > limits::events * 3 / 5)
        countRowsAhead(input, options);

    Collector collector{table, format.header.lines};
    const std::size_t inFlight = 2 * std::size_t{std::clamp(std::thread::hardware_concurrency(), 1U, 8U)};
    std::deque<std::future<ParsedChunk>> pending;
    const auto collectDownTo = [&](std::size_t count) {
        for (; pending.size() > count; pending.pop_front())
            collector.add(pending.front().get());
    };
    // The default policy starts a thread where it can, and otherwise parses when asked for the result.
    pending.push_back(std::async([&format, rows] { return parseChunk(format, rows); }));
    for (std::string chunk = chunks.next(); !chunk.empty(); chunk = chunks.next()) {
        pending.push_back(
            std::async([&format](std::string text) { return parseChunk(format, text); }, std::move(chunk)));
        collectDownTo(inFlight);
        report(options, size > 0 ? static_cast<double>(chunks.bytesRead()) / static_cast<double>(size) : 0);
    }
    collectDownTo(0);
    collector.finish();
    return table;
}

EventTable readEventFile(const std::filesystem::path& path, const ReadOptions& options) {
    const auto inUtf8 = [](const std::filesystem::path& part) {
        const std::u8string text = part.u8string();
        return asUtf8(std::string(text.begin(), text.end()));
    };
    const std::string prefix = inUtf8(path) + ": ";
    std::error_code error;
    if (std::filesystem::is_directory(path, error))
        throw FileError(prefix + "this is a folder, not a file");
    std::ifstream input(path, std::ios::binary);
    if (!input)
        throw FileError(prefix + "cannot be read: " + std::generic_category().message(errno));
    const auto size = std::filesystem::file_size(path, error);
    try {
        EventTable table = readEvents(input, error ? 0 : size, options);
        table.source = inUtf8(path.filename());
        return table;
    } catch (const UnitNeeded& problem) {
        throw UnitNeeded(prefix + problem.what());
    } catch (const InputError& problem) {
        throw InputError(prefix + problem.what());
    } catch (const FileError& problem) {
        throw FileError(prefix + problem.what());
    }
}

} // namespace invmass
