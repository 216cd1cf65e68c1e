#include "core/events/study/event_report.h"

#include "core/events/study/event_csv.h"
#include "core/events/study/event_study.h"
#include "core/kinematics/species.h"
#include "core/text/number_format.h"
#include "core/text/strings.h"

namespace invmass {
namespace {

Message speciesReason(const EventStudy& study, std::size_t index) {
    const EventParticle& particle = study.table().particles[index];
    return study.hypotheses()[index] == particle.hypothesis ? particle.reasonMessage()
                                                            : phrase("your choice");
}

Message eventCounts(const EventStudy& study) {
    const EventTable& table = study.table();
    std::vector<Message> counts{plural("%n used", "%n used", study.size())};
    if (table.onePerEvent)
        counts.push_back(plural("%n left out as repeats", "%n left out as repeats", table.repeatedRows));
    if (study.neutralOnly())
        counts.push_back(plural("%n left out for their charges", "%n left out for their charges",
                                table.eventCount - study.size() - study.cutCount()));
    if (!study.cuts().empty())
        counts.push_back(plural("%n cut", "%n cut", study.cutCount()));
    if (!table.simulated)
        counts.push_back(plural("%n skipped", "%n skipped", table.skipped.count));
    if (table.skipped.absent > 0)
        return phrase("%1 (%2 for an absent particle)").arg(listed(counts), table.skipped.absent);
    return listed(counts);
}

/// A line for each reason, with the particles that it holds for.
void addLeftOut(std::span<const FoundParticle> found, std::vector<SummaryLine>& lines) {
    for (auto first = found.begin(); first != found.end(); ++first) {
        if (first->remark.empty() || std::ranges::find(found, first->remark, &FoundParticle::remark) != first)
            continue;
        std::vector<std::string> names;
        for (const FoundParticle& particle : found) {
            if (particle.remark == first->remark)
                names.push_back(particle.name);
        }
        lines.push_back({phrase("Left out"), joined(names) + " (" + first->remarkMessage() + ")",
                         ReportLine::Kind::LeftOut});
    }
}

} // namespace

Message useMessage(const FoundParticle& particle) {
    if (particle.use == FoundParticle::Use::Undecided)
        return phrase("undecided: the file does not tell which particles to combine");
    return particle.use == FoundParticle::Use::Used ? phrase("used")
                                                    : phrase("left out: %1").arg(particle.remarkMessage());
}

std::vector<Message> warningMessages(const EventStudy& study) {
    const EventTable& table = study.table();
    std::vector<Message> warnings;
    // A few events may be off because the file's own columns disagree.
    if (const auto& agreement = study.agreement();
        agreement && 4 * agreement->contradicting > agreement->events) {
        warnings.push_back(plural("These masses contradict the file's column %1: %Ln of %2 are over 1% off. "
                                  "Check the particles, their species and the units.",
                                  "These masses contradict the file's column %1: %Ln of %2 are over 1% off. "
                                  "Check the particles, their species and the units.",
                                  agreement->contradicting)
                               .arg(table.massColumn, groupedCount(agreement->events)));
    }
    for (const std::string& warning : table.warnings)
        warnings.push_back(table.originals.of(warning));
    return warnings;
}

Message speciesMessage(const EventStudy& study) {
    std::vector<Message> names;
    for (const MassHypothesis& hypothesis : study.hypotheses())
        names.push_back(hypothesisMessage(hypothesis));
    if (std::count(names.begin(), names.end(), names.front()) < std::ssize(names))
        return listed(names, " + ");
    if (study.hypotheses().front().kind == MassHypothesis::Kind::RowByRow)
        return phrase("species row by row");
    return std::to_string(names.size()) + " × " + names.front();
}

std::string speciesReasons(const EventStudy& study) {
    std::vector<std::string> reasons;
    for (std::size_t i = 0; i < study.hypotheses().size(); ++i) {
        if (std::string reason = speciesReason(study, i).english();
            std::count(reasons.begin(), reasons.end(), reason) == 0)
            reasons.push_back(std::move(reason));
    }
    if (reasons.size() > 2)
        reasons = {reasons.front(), "…"};
    return joined(reasons);
}

std::vector<SummaryLine> summaryLines(const EventStudy& study) {
    const EventTable& table = study.table();
    using Kind = ReportLine::Kind;
    std::vector<SummaryLine> lines{{phrase("Source"), table.sourceMessage(), Kind::Source},
                                   {phrase("Events"), eventCounts(study), Kind::Count}};
    for (const Message& warning : warningMessages(study))
        lines.push_back({phrase("Warning"), warning, Kind::Warning});
    if (!study.cuts().empty())
        lines.push_back({phrase("Cuts"), verbatim(cutsText(study.cuts())), Kind::Cuts});
    for (const SkippedRow& row : table.skipped.first) {
        const Message text = phrase("line %1: %2").arg(row.line, row.reasonMessage());
        lines.push_back({phrase("Skipped"),
                         table.files.empty() ? text : table.files.at(row.file) + ", " + text, Kind::Skipped});
    }
    if (!table.simulated)
        lines.push_back({phrase("Units"), table.originals.of(table.units), Kind::Units});
    for (std::size_t i = 0; i < table.particles.size(); ++i)
        lines.push_back({phrase("Particle %1").arg(table.particles[i].label),
                         hypothesisMessage(study.hypotheses()[i]) + " (" + speciesReason(study, i) + ")",
                         Kind::Particle});
    addLeftOut(table.found, lines);
    if (study.size() > 0) {
        const auto shift = [&](int order) { return energyText(-study.medianShortfall(order)); };
        lines.push_back({phrase("Median shift"),
                         phrase("massless %1, to (m/E)² %2, to (m/E)⁴ %3").arg(shift(0), shift(1), shift(2)),
                         Kind::Shift});
    }
    if (const auto& agreement = study.agreement()) {
        lines.push_back({phrase("File's mass"),
                         phrase("column %1 differs from the exact mass by at most %2 GeV (median %3 GeV)")
                             .arg(table.massColumn, printedText(agreement->largest, 2),
                                  printedText(agreement->median, 2)),
                         Kind::FileMass});
    }
    for (const std::string& note : table.notes)
        lines.push_back({phrase("Note"), table.originals.of(note), Kind::Note});
    return lines;
}

std::vector<ReportLine> inEnglish(const std::vector<SummaryLine>& lines) {
    std::vector<ReportLine> english;
    english.reserve(lines.size());
    for (const SummaryLine& line : lines)
        english.push_back({line.topic.english(), line.text.english(), line.kind});
    return english;
}

std::vector<ReportLine> eventSummary(const EventStudy& study) {
    return inEnglish(summaryLines(study));
}

std::vector<std::string> eventWarnings(const EventStudy& study) {
    std::vector<std::string> english;
    std::ranges::transform(warningMessages(study), std::back_inserter(english), &Message::english);
    return english;
}

std::string useText(const FoundParticle& particle) {
    return useMessage(particle).english();
}

std::string speciesSummary(const EventStudy& study) {
    return speciesMessage(study).english();
}

void writeEventCsv(const EventStudy& study, const std::function<void(std::string_view)>& write) {
    writeEventCsv(study, {}, write);
}

} // namespace invmass
