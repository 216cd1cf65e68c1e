#pragma once

#include "core/events/particles/hypotheses.h"

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace invmass {

class EventStudy;

struct ReportLine {
    enum class Kind {
        Source,
        Count,
        Skipped,
        Units,
        Particle,
        Shift,
        FileMass,
        Note,
        LeftOut,
        Cuts,
        Warning,
        Fit
    };
    std::string topic;
    std::string text;
    Kind kind = Kind::Note;
};

struct SummaryLine {
    Message topic;
    Message text;
    ReportLine::Kind kind = ReportLine::Kind::Note;

    [[nodiscard]] Message whole() const { return topic + ": " + text; }
};

/// What was read, what was assumed and what came out, for people.
std::vector<SummaryLine> summaryLines(const EventStudy& study);

/// What must be said beside a result, such as that it contradicts the file's own mass column.
std::vector<Message> warningMessages(const EventStudy& study);

/// "used", or why not.
Message useMessage(const FoundParticle& particle);

/// The species in a few words, such as "kaon + pion".
Message speciesMessage(const EventStudy& study);

std::vector<ReportLine> inEnglish(const std::vector<SummaryLine>& lines);

/// The four above, in English.
std::vector<ReportLine> eventSummary(const EventStudy& study);
std::vector<std::string> eventWarnings(const EventStudy& study);
std::string useText(const FoundParticle& particle);
std::string speciesSummary(const EventStudy& study);

/// Why those species, in a few English words.
std::string speciesReasons(const EventStudy& study);

/// CSV with a row for each event used, handed to `write` piece by piece.
void writeEventCsv(const EventStudy& study, const std::function<void(std::string_view)>& write);

} // namespace invmass
