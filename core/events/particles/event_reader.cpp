#include "core/events/particles/event_reader.h"

#include "core/events/cells/file_kind.h"
#include "core/events/cells/line_chunks.h"
#include "core/events/particles/joined_tables.h"
#include "core/events/particles/species_inference.h"
#include "core/events/particles/table_survey.h"
#include "core/limits.h"
#include "core/text/strings.h"

#include <algorithm>
#include <atomic>
#include <fstream>
#include <future>
#include <map>
#include <mutex>
#include <thread>
#include <utility>

namespace invmass {
namespace {

/// What the files that were read before this one bear on it.
struct EarlierFiles {
    std::size_t events = 0;
    std::optional<SeenEvents> seen;

    void checkRoomFor(std::size_t more) const {
        if (events + more > limits::events)
            throw InputError(
                events == 0 ? phrase("the file has more events than the limit of 20 million")
                            : phrase("with this file, there are more events than the limit of 20 million"));
    }
};

void report(const ReadOptions& options, double fraction) {
    if (options.progress && !options.progress(std::min(fraction, 1.0)))
        throw Cancelled();
}

/// Counting rows costs little, and refuses an oversized file before it has filled the memory.
void countRowsAhead(std::istream& input, const ReadOptions& options, const EarlierFiles& earlier) {
    const auto state = input.rdstate();
    input.clear();
    const auto resume = input.tellg();
    input.seekg(0);
    LineChunks chunks(input);
    std::string chunk;
    chunks.next(chunk);
    std::string_view rest = chunk;
    takeHeader(rest, options.columns);
    for (std::size_t rows = 0; !chunk.empty(); chunks.next(chunk), rest = chunk) {
        while (!rest.empty())
            rows += isEmptyRow(takeLine(rest)) ? 0 : 1;
        earlier.checkRoomFor(rows);
        report(options, 0);
    }
    input.clear();
    input.seekg(resume);
    input.clear(state);
}

/// Chunks that end where an event ends.
class EventChunks {
public:
    EventChunks(LineChunks& lines, const EventLayout& layout, std::string_view firstRows)
        : m_lines(lines), m_layout(layout), m_waiting(firstRows) {}

    bool next(std::string& text) {
        while (m_lines.next(text)) {
            text.insert(0, m_waiting);
            const std::size_t end = m_layout.wholeEvents(text);
            m_waiting.assign(text, end);
            text.resize(end);
            if (m_waiting.size() > limits::eventBytes)
                throw InputError(phrase("the rows of one event are longer than the limit of 8 MiB"));
            if (end > 0)
                return true;
        }
        text = std::exchange(m_waiting, {});
        return !text.empty();
    }

private:
    LineChunks& m_lines;
    const EventLayout& m_layout;
    std::string m_waiting;
};

/// Puts parsed chunks together in the order of the file.
struct Collector {
    EventTable& table;
    std::uint32_t lines;
    const EarlierFiles& earlier;
    SeenEvents& seen;
    std::size_t contradictions = 0;
    std::vector<std::vector<float>> squaredMasses;

    void add(ParsedChunk chunk) {
        const std::vector<std::size_t> repeats = seen.add(chunk.keys);
        table.repeatedRows += repeats.size();
        if (table.onePerEvent)
            removeEvents(chunk.block, repeats);
        for (std::uint32_t& line : chunk.block.lines)
            line += lines;
        for (SkippedRow& row : chunk.skipped.first) {
            row.line += lines;
            if (table.skipped.first.size() < SkippedRows::reported)
                table.skipped.first.push_back(std::move(row));
        }
        lines += chunk.lines;
        contradictions += chunk.contradictions;
        table.skipped.count += chunk.skipped.count;
        table.skipped.absent += chunk.skipped.absent;
        squaredMasses.resize(chunk.squaredMasses.size());
        for (std::size_t i = 0; i < squaredMasses.size(); ++i)
            squaredMasses[i].insert(squaredMasses[i].end(), chunk.squaredMasses[i].begin(),
                                    chunk.squaredMasses[i].end());
        table.eventCount += chunk.block.size();
        earlier.checkRoomFor(table.eventCount);
        if (chunk.block.size() > 0)
            table.blocks.push_back(std::move(chunk.block));
    }

    void weighUnknownParticles(const TableFormat& format) {
        for (std::size_t i = 0; i < squaredMasses.size(); ++i) {
            const Species* species = speciesOfSquaredMasses(squaredMasses[i], format.candidates[i]);
            if (species == nullptr)
                continue;
            EventParticle& particle = table.particles[i];
            particle.hypothesis = {MassHypothesis::Kind::Fixed, species->mass};
            particle.setReason(phrase("the only species that fits the median of E² − p²"));
            std::ranges::find(table.found, particle.label, &FoundParticle::name)->hypothesis =
                particle.hypothesis;
        }
    }

    void finish() {
        const bool hasNoEvents = table.eventCount + table.repeatedRows == 0;
        if (hasNoEvents && table.skipped.count == 0)
            refuseFile(phrase("the file has a header but no events below it"));
        if (hasNoEvents) {
            const SkippedRow& first = table.skipped.first.front();
            if (table.skipped.absent == table.skipped.count)
                throw InputError(phrase("no event has all of the chosen particles; in line %1, %2")
                                     .arg(first.line, first.reasonMessage()));
            throw ColumnsNeeded(phrase("no row can be used; the first is line %1: %2")
                                    .arg(first.line, first.reasonMessage()));
        }
        if (contradictions > 0)
            table.addNote(
                phrase("pt contradicts px and py, by over 1%, in %1 of the rows; px, py, pz are used.")
                    .arg(groupedCount(contradictions)));
    }
};

/// Each thread reads a chunk in its turn and parses it, so the text is still in that core's cache.
class ChunkRelay {
public:
    ChunkRelay(EventChunks& chunks, const TableFormat& format, Collector& collector,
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

    EventChunks& m_chunks;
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

Message systemReason(int error) {
    if (error == ENOENT)
        return phrase("No such file or directory");
    return error == EACCES ? phrase("Permission denied") : verbatim(std::generic_category().message(error));
}

/// Calls `read` with the open file and its size, and puts the file's name before any message.
template <typename Read>
auto readNamed(const std::filesystem::path& path, Read read) {
    const std::string prefix = pathText(path) + ": ";
    std::error_code error;
    if (std::filesystem::is_directory(path, error))
        throw FileError(prefix + phrase("this is a folder, not a file"));
    std::ifstream input(path, std::ios::binary);
    if (!input) {
        const Message reason = systemReason(errno);
        throw FileError(prefix + phrase("cannot be read: %1").arg(reason));
    }
    const auto size = std::filesystem::file_size(path, error);
    try {
        return read(input, error ? 0 : size);
    } catch (const UnitNeeded& problem) {
        throw UnitNeeded(prefix + problem.message(), problem.questions());
    } catch (const AnswerNeeded& problem) {
        throw AnswerNeeded(prefix + problem.message(), problem.questions());
    } catch (const ColumnsNeeded& problem) {
        throw ColumnsNeeded(prefix + problem.message());
    } catch (const InputError& problem) {
        throw InputError(prefix + problem.message());
    } catch (const FileError& problem) {
        throw FileError(prefix + problem.message());
    }
}

/// Leaves in `rows` what of the first chunk is below the header.
TableFormat surveyStart(LineChunks& lines, const ReadOptions& options, EventTable& table, std::string& rows) {
    lines.next(rows);
    std::string_view below = rows;
    Header header = takeHeader(below, options.columns);
    rows.erase(0, rows.size() - below.size());
    return surveyTable(std::move(header), rows, options, table);
}

EventTable readTable(std::istream& input, std::size_t size, const ReadOptions& options,
                     EarlierFiles& earlier) {
    LineChunks lines(input);
    std::string rows;
    EventTable table;
    const TableFormat format = surveyStart(lines, options, table, rows);

    const std::size_t expectedRows = std::count(rows.begin(), rows.end(), '\n') * (size / lines.bytesRead());
    if (expectedRows > (limits::events - earlier.events) * 3 / 5 && !format.layout->spansRows())
        countRowsAhead(input, options, earlier);

    EventChunks chunks(lines, *format.layout, rows);
    const std::size_t expectedEvents =
        format.layout->spansRows() ? 0 : std::min(expectedRows, limits::events);
    Collector collector{table, format.header.lines, earlier,
                        earlier.seen ? *earlier.seen : earlier.seen.emplace(expectedEvents)};
    ChunkRelay(chunks, format, collector, [&] {
        report(options, size > 0 ? static_cast<double>(lines.bytesRead()) / static_cast<double>(size) : 0);
    }).run();
    collector.finish();
    collector.weighUnknownParticles(format);
    earlier.events += table.eventCount;
    return table;
}

EventTable readFile(const std::filesystem::path& path, const ReadOptions& options, EarlierFiles& earlier) {
    return readNamed(path, [&](std::istream& input, std::size_t size) {
        return readTable(input, size, options, earlier);
    });
}

/// The first file settles the particles, their order, and the unit if this one does not tell it. The user is
/// asked nothing.
EventTable readFileLike(const EventTable& first, const std::filesystem::path& path, ReadOptions options,
                        EarlierFiles& earlier) {
    options.particles.clear();
    for (const EventParticle& particle : first.particles)
        options.particles.push_back(particle.label);
    try {
        try {
            return readFile(path, options, earlier);
        } catch (const UnitNeeded&) {
            options.unit = first.toGeV == 1 ? MomentumUnit::GeV : MomentumUnit::MeV;
            return readFile(path, options, earlier);
        }
    } catch (const InputError& problem) {
        throw InputError(problem.message());
    }
}

EventTable withWarningOfRepeats(EventTable table) {
    if (table.repeatedRows > 0 && !table.onePerEvent)
        table.addWarning(phrase("%1 of the %2 rows repeat a run and event number, which makes errors too "
                                "small. Tick “One row per event”, or use --one-per-event.")
                             .arg(groupedCount(table.repeatedRows), groupedCount(table.eventCount)));
    return table;
}

} // namespace

EventTable readEvents(std::istream& input, std::size_t size, const ReadOptions& options) {
    EarlierFiles none;
    return withWarningOfRepeats(readTable(input, size, options, none));
}

EventTable readEventFile(const std::filesystem::path& path, const ReadOptions& options) {
    return readEventFiles({&path, 1}, options);
}

EventTable readEventFiles(std::span<const std::filesystem::path> paths, const ReadOptions& options) {
    if (paths.empty() || paths.size() > limits::eventFiles)
        throw InputError(
            phrase("%1 files cannot be joined; the limit is %2").arg(paths.size(), limits::eventFiles));
    const auto optionsFor = [&](std::size_t file) {
        ReadOptions own = options;
        own.progress = [&, file](double fraction) {
            return !options.progress || options.progress((static_cast<double>(file) + fraction) /
                                                         static_cast<double>(paths.size()));
        };
        return own;
    };
    EarlierFiles earlier;
    EventTable table = readFile(paths.front(), optionsFor(0), earlier);
    table.source = pathText(paths.front().filename());
    if (paths.size() > 1) {
        table.files = distinctNames(paths);
        table.source = joined(table.files, " + ");
    }
    for (std::size_t file = 1; file < paths.size(); ++file)
        joinTable(table, readFileLike(table, paths[file], optionsFor(file), earlier), file);
    return withWarningOfRepeats(std::move(table));
}

std::string readFileStart(const std::filesystem::path& path) {
    return readNamed(path, [](std::istream& input, std::size_t /*size*/) {
        std::string text;
        LineChunks(input).next(text);
        return text;
    });
}

std::vector<FoundParticle> listParticles(const std::filesystem::path& path, const ReadOptions& options) {
    return readNamed(path, [&](std::istream& input, std::size_t /*size*/) {
        LineChunks lines(input);
        std::string rows;
        EventTable table;
        try {
            surveyStart(lines, options, table, rows);
        } catch (const AnswerNeeded& problem) {
            return problem.questions().found;
        }
        return table.found;
    });
}

} // namespace invmass
