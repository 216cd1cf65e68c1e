#include "app/events_json.h"

#include "core/events/study/fit_report.h"
#include "ui/common/text.h"

#include <QJsonArray>

namespace invmass {
namespace {

constexpr std::array<const char*, massKinds> massKeys{"exact", "order0", "order1", "order2"};

QJsonArray textsJson(const std::vector<std::string>& texts) {
    QJsonArray array;
    for (const std::string& text : texts)
        array << qString(text);
    return array;
}

QJsonArray windowJson(const PeakFit& fit) {
    return {fit.request.window.low, fit.request.window.high};
}

QJsonObject peakJson(const PeakFit& fit) {
    const auto number = [&](double Peak::*member) {
        return fit.peak ? QJsonValue(*fit.peak.*member) : QJsonValue();
    };
    QJsonObject json{{"mass", number(&Peak::mass)},
                     {"mass_error", number(&Peak::massError)},
                     {"width", number(&Peak::width)},
                     {"width_error", number(&Peak::widthError)},
                     {"signal", number(&Peak::signal)},
                     {"signal_error", number(&Peak::signalError)},
                     {"events", static_cast<qint64>(fit.events)},
                     {"window", windowJson(fit)}};
    json["chi2_per_dof"] = fit.peak ? QJsonValue(fit.misfit) : QJsonValue();
    json["chi2"] = fit.peak ? QJsonValue(fit.chiSquared()) : QJsonValue();
    json["dof"] = fit.peak ? QJsonValue(fit.degrees) : QJsonValue();
    json["background"] = fit.peak ? QJsonValue(fit.backgroundEvents()) : QJsonValue();
    if (!fit.peak)
        json["problem"] = qString(fitProblemText(fit));
    return json;
}

} // namespace

QJsonObject summaryJson(const EventStudy& study, const std::vector<CutStep>& flow) {
    const EventTable& table = study.table();
    QJsonArray particles;
    QJsonArray species;
    for (std::size_t i = 0; i < table.particles.size(); ++i) {
        particles << qString(table.particles[i].label);
        species << qString(hypothesisName(study.hypotheses()[i]));
    }
    QJsonObject leftOut;
    for (const FoundParticle& particle : table.found) {
        if (particle.use != FoundParticle::Use::Used)
            leftOut[qString(particle.name)] = qString(particle.remark);
    }
    QJsonArray cuts;
    for (const Cut& cut : study.cuts())
        cuts << qString(cutExpression(cut));
    QJsonArray steps;
    for (const CutStep& step : flow)
        steps << QJsonObject{{"step", qString(step.cut ? cutExpression(*step.cut) : step.step.english())},
                             {"events", static_cast<qint64>(step.events)}};
    QJsonObject shifts;
    for (int order = 0; order < orderCount; ++order)
        shifts[massKeys.at(1 + order)] = 0.0 - study.medianShortfall(order);
    return {
        {"source", qString(table.source)},
        {"events_used", static_cast<qint64>(study.size())},
        {"events_skipped", static_cast<qint64>(table.skipped.count)},
        {"events_cut", static_cast<qint64>(table.eventCount + (table.onePerEvent ? table.repeatedRows : 0)) -
                           static_cast<qint64>(study.size())},
        {"particles", particles},
        {"species", species},
        {"left_out", leftOut},
        {"cuts", cuts},
        {"cut_flow", steps},
        {"median_shift", shifts},
        {"warnings", textsJson(eventWarnings(study))},
        {"notes", textsJson(table.notes)}};
}

void addFitJson(QJsonObject& summary, const MassFits& fits, const std::optional<BinnedQuality>& drawn,
                std::span<const CutEffect> effects) {
    QJsonObject json;
    for (int kind = 0; kind < massKinds; ++kind) {
        if (const auto& fit = fits.at(kind))
            json[massKeys.at(kind)] = peakJson(*fit);
    }
    const auto append = [&](const char* key, const Message& message) {
        summary[key] = summary[key].toArray() << qString(message.english());
    };
    for (const Message& warning : fitWarnings(fits))
        append("warnings", warning);
    if (const auto& exact = fits.front()) {
        json["window"] = windowJson(*exact);
        if (exact->askedWindow)
            append("notes", narrowedFitMessage(*exact));
    }
    if (drawn)
        summary["fit_as_drawn"] =
            QJsonObject{{"bins", drawn->bins}, {"chi2", drawn->chiSquared}, {"dof", drawn->degrees}};
    QJsonArray ofCuts;
    for (const CutEffect& effect : effects)
        ofCuts << QJsonObject{{"cut", qString(cutExpression(effect.cut))},
                              {"without", effect.without ? *effect.without : QJsonValue()},
                              {"with", effect.with ? *effect.with : QJsonValue()}};
    summary["cut_effects"] = ofCuts;
    summary["fit"] = json;
}

QJsonObject histogramJson(const QuantityValues& values, const Bins& bins, const QuantityCounts& before,
                          const QuantityCounts& after) {
    QJsonArray edges;
    std::ranges::copy(bins.roundEdges(), std::back_inserter(edges));
    QJsonObject json{{"expression", qString(values.expression())},
                     {"unit", qString(values.unit())},
                     {"each_particle", values.isOfEachParticle()},
                     {"edges", edges}};
    if (!values.texts().empty())
        json["labels"] = textsJson(values.texts());
    for (const auto& [ending, counts] : {std::pair{QString(), &after}, {"_before", &before}}) {
        QJsonArray inside;
        std::ranges::copy(counts->inside.counts(), std::back_inserter(inside));
        json["counts" + ending] = inside;
        json["outside" + ending] = static_cast<qint64>(counts->outside);
        json["missing" + ending] = static_cast<qint64>(counts->missing);
    }
    return json;
}

} // namespace invmass
