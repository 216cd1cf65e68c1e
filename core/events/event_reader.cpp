#include "core/events/event_reader.h"

#include "core/events/file_kind.h"
#include "core/events/line_chunks.h"
#include "core/events/table_survey.h"
#include "core/limits.h"
#include "core/text/number_format.h"
#include "core/text/strings.h"

#include <algorithm>
#include <atomic>
#include <fstream>
#include <future>
#include <map>
#include <mutex>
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
    std::string chunk;
    chunks.next(chunk);
    std::string_view rest = chunk;
    takeHeader(rest);
    for (std::size_t rows = 0; !chunk.empty(); chunks.next(chunk), rest = chunk) {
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
            table.notes.push_back("pt contradicts px and py, by over 1%, in " + countText(contradictions) +
                                  " of the rows; px, py, pz are used.");
    }
};

/// Each thread reads a chunk in its turn and parses it, so the text is still in that core's cache.
class ChunkRelay {
public:
    ChunkRelay(LineChunks& chunks, const TableFormat& format, Collector& collector,
               std::function<void()> report)
        : m_chunks(chunks), m_format(format), m_collector(collector), m_report(std::move(report)) {}

    void run() {
        std::vector<std::future<void>> helpers;
        // The default policy starts a thread where it can, and otherwise finds nothing left to do.
        for (unsigned core = 1; core < std::min(std::thread::hardware_concurrency(), 8U); ++core)
            helpers.push_back(std::async([this] { work(); }));
        work();
        for (auto& helper : helpers)
            helper.get();
    }

private:
    void work() {
        try {
            std::string text;
            for (auto number = read(text); number; number = read(text))
                hand(*number, parseChunk(m_format, text));
        } catch (...) {
            m_failed = true;
            throw;
        }
    }

    std::optional<std::size_t> read(std::string& text) {
        const std::scoped_lock lock(m_reading);
        if (m_failed || !m_chunks.next(text))
            return std::nullopt;
        m_report();
        return m_chunksRead++;
    }

    void hand(std::size_t number, ParsedChunk parsed) {
        const std::scoped_lock lock(m_collecting);
        m_early.emplace(number, std::move(parsed));
        while (auto next = m_early.extract(m_chunksCollected)) {
            m_collector.add(std::move(next.mapped()));
            ++m_chunksCollected;
        }
    }

    LineChunks& m_chunks;
    const TableFormat& m_format;
    Collector& m_collector;
    std::function<void()> m_report;
    std::mutex m_reading;
    std::mutex m_collecting;
    std::atomic<bool> m_failed = false;
    std::size_t m_chunksRead = 0;
    std::size_t m_chunksCollected = 0;
    std::map<std::size_t, ParsedChunk> m_early;
};

} // namespace

EventTable readEvents(std::istream& input, std::size_t size, const ReadOptions& options) {
    LineChunks chunks(input);
    std::string first;
    chunks.next(first);
    std::string_view rows = first;
    EventTable table;
    const TableFormat format = surveyTable(takeHeader(rows), rows, options, table);

    const std::size_t expectedRows = std::count(rows.begin(), rows.end(), '\n') * (size / chunks.bytesRead());
    if (expectedRows > limits::events * 3 / 5)
        countRowsAhead(input, options);

    Collector collector{table, format.header.lines};
    collector.add(parseChunk(format, rows));
    ChunkRelay(chunks, format, collector, [&] {
        report(options, size > 0 ? static_cast<double>(chunks.bytesRead()) / static_cast<double>(size) : 0);
    }).run();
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
