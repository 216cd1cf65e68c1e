#include "core/events/study/event_report.h"

#include "core/events/study/event_study.h"
#include "core/kinematics/species.h"
#include "core/text/number_format.h"
#include "core/text/strings.h"

namespace invmass {
namespace {

std::string speciesReason(const EventStudy& study, std::size_t index) {
    const EventParticle& particle = study.table().particles[index];
    return study.hypotheses()[index] == particle.hypothesis ? particle.reason : "your choice";
}

std::string eventCountText(const EventStudy& study) {
    const EventTable& table = study.table();
    std::string text = std::to_string(study.size()) + " used";
    if (study.neutralOnly())
        text += ", " + std::to_string(table.eventCount - study.size() - study.cutCount()) +
                " left out for their charges";
    if (!study.cuts().empty())
        text += ", " + std::to_string(study.cutCount()) + " cut";
    if (!table.simulated)
        text += ", " + std::to_string(table.skipped.count) + " skipped";
    if (table.skipped.absent > 0)
        text += " (" + std::to_string(table.skipped.absent) + " for an absent particle)";
    return text;
}

/// A line for each reason, with the particles that it holds for.
void addLeftOut(std::span<const FoundParticle> found, std::vector<ReportLine>& lines) {
    for (auto first = found.begin(); first != found.end(); ++first) {
        if (first->remark.empty() || std::ranges::find(found, first->remark, &FoundParticle::remark) != first)
            continue;
        std::vector<std::string> names;
        for (const FoundParticle& particle : found) {
            if (particle.remark == first->remark)
                names.push_back(particle.name);
        }
        lines.push_back({"Left out", joined(names) + " (" + first->remark + ')', ReportLine::Kind::LeftOut});
    }
}

} // namespace

std::string useText(const FoundParticle& particle) {
    if (particle.use == FoundParticle::Use::Undecided)
        return "undecided: the file does not tell which particles to combine";
    return particle.use == FoundParticle::Use::Used ? "used" : "left out: " + particle.remark;
}

std::vector<std::string> eventWarnings(const EventStudy& study) {
    std::vector<std::string> warnings = study.table().warnings;
    // A few events may be off because the file's own columns disagree.
    if (const auto& agreement = study.agreement();
        agreement && 4 * agreement->contradicting > agreement->events) {
        warnings.insert(warnings.begin(),
                        "These masses contradict the file's column " + study.table().massColumn + ": " +
                            countText(agreement->contradicting) + " of " + countText(agreement->events) +
                            " are over 1% off. Check the particles, their species and the units.");
    }
    return warnings;
}

std::string speciesSummary(const EventStudy& study) {
    std::vector<std::string> names;
    for (const MassHypothesis& hypothesis : study.hypotheses())
        names.push_back(hypothesisName(hypothesis));
    if (std::count(names.begin(), names.end(), names.front()) < std::ssize(names))
        return joined(names, " + ");
    if (study.hypotheses().front().kind == MassHypothesis::Kind::RowByRow)
        return "species row by row";
    return std::to_string(names.size()) + " × " + names.front();
}

std::string speciesReasons(const EventStudy& study) {
    std::vector<std::string> reasons;
    for (std::size_t i = 0; i < study.hypotheses().size(); ++i) {
        if (std::string reason = speciesReason(study, i);
            std::count(reasons.begin(), reasons.end(), reason) == 0)
            reasons.push_back(std::move(reason));
    }
    if (reasons.size() > 2)
        reasons = {reasons.front(), "…"};
    return joined(reasons);
}

std::vector<ReportLine> eventSummary(const EventStudy& study) {
    const EventTable& table = study.table();
    using Kind = ReportLine::Kind;
    std::vector<ReportLine> lines{{"Source", table.source, Kind::Source},
                                  {"Events", eventCountText(study), Kind::Count}};
    for (const std::string& warning : eventWarnings(study))
        lines.push_back({"Warning", warning, Kind::Warning});
    if (!study.cuts().empty())
        lines.push_back({"Cuts", cutsText(study.cuts()), Kind::Cuts});
    for (const SkippedRow& row : table.skipped.first)
        lines.push_back({"Skipped", "line " + std::to_string(row.line) + ": " + row.reason, Kind::Skipped});
    if (!table.simulated)
        lines.push_back({"Units", table.units, Kind::Units});
    for (std::size_t i = 0; i < table.particles.size(); ++i)
        lines.push_back({"Particle " + table.particles[i].label,
                         hypothesisName(study.hypotheses()[i]) + " (" + speciesReason(study, i) + ")",
                         Kind::Particle});
    addLeftOut(table.found, lines);
    if (study.size() > 0) {
        lines.push_back({"Median shift",
                         "massless " + energyText(-study.medianShortfall(0)) + ", to (m/E)² " +
                             energyText(-study.medianShortfall(1)) + ", to (m/E)⁴ " +
                             energyText(-study.medianShortfall(2)),
                         Kind::Shift});
    }
    if (const auto& agreement = study.agreement()) {
        lines.push_back({"File's mass",
                         "column " + table.massColumn + " differs from the exact mass by at most " +
                             printedText(agreement->largest, 2) + " GeV (median " +
                             printedText(agreement->median, 2) + " GeV)",
                         Kind::FileMass});
    }
    for (const std::string& note : table.notes)
        lines.push_back({"Note", note, Kind::Note});
    return lines;
}

void writeEventCsv(const EventStudy& study, const std::function<void(std::string_view)>& write) {
    constexpr std::size_t pieceBytes = std::size_t{1} << 16;
    const bool hasFileMass = !study.table().massColumn.empty();
    std::string text =
        std::string("line,m_exact,m_order0,m_order1,m_order2") + (hasFileMass ? ",m_file\n" : "\n");
    for (Eigen::Index event = 0; event < study.size(); ++event) {
        const Expansion expansion = study.expansion(event);
        text += std::to_string(study.line(event));
        for (const double mass :
             {expansion.mExact, expansion.order[0], expansion.order[1], expansion.order[2]})
            (text += ',') += exactText(mass);
        if (hasFileMass)
            text += ',';
        if (!std::isnan(study.fileMass(event)))
            text += exactText(study.fileMass(event));
        text += '\n';
        if (text.size() >= pieceBytes) {
            write(text);
            text.clear();
        }
    }
    write(text);
}

} // namespace invmass
