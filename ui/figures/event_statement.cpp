#include "ui/figures/event_statement.h"

#include "core/events/study/event_report.h"
#include "core/kinematics/species.h"
#include "core/limits.h"
#include "ui/common/text.h"
#include "ui/figures/fit_marks.h"
#include "ui/figures/printed_expression.h"
#include "ui/language/language.h"

#include <QHash>

namespace invmass {
namespace {

/// Empty unless all events have the same species, and each of those has a letter.
QStringList speciesLetters(const EventStudy& study) {
    static const QHash<QString, QString> letters{{"photon", "γ"}, {"electron", "e"}, {"muon", "μ"},
                                                 {"pion", "π"},   {"kaon", "K"},     {"proton", "p"},
                                                 {"tau", "τ"}};
    const auto massesOf = [&](Eigen::Index event) {
        std::array<double, limits::particles> masses{};
        for (std::size_t i = 0; i < study.hypotheses().size(); ++i)
            masses.at(i) = study.mass(event, i);
        return masses;
    };
    const auto first = massesOf(0);
    for (Eigen::Index event = 1; event < study.size(); ++event) {
        if (!std::ranges::is_permutation(massesOf(event), first))
            return {};
    }
    QStringList all;
    for (const double mass : std::span(first).first(study.hypotheses().size())) {
        const Species* species = speciesWithMass(mass);
        all << (species != nullptr ? letters.value(qString(species->name)) : QString());
    }
    return all.contains(QString()) ? QStringList() : all;
}

/// A short cut is not broken across two lines.
QString statedCut(const Cut& cut, const EventTable& table) {
    constexpr int longestUnbroken = 24;
    QString stated = cut.formula.empty() ? qString(cutsText({&cut, 1})).simplified()
                                         : printedExpression(cut.formula, table);
    return stated.size() > longestUnbroken ? stated : stated.replace(' ', QChar::Nbsp);
}

} // namespace

QStringList selectionLines(const EventHistograms& events) {
    const EventStudy& study = events.study();
    const QStringList letters = speciesLetters(study);
    QStringList parts;
    if (study.neutralOnly() && letters.size() == 2 && letters[0] == letters[1] && letters[0] != "γ") {
        parts << letters[0] + "⁺" + letters[1] + "⁻";
    } else {
        if (!letters.isEmpty())
            parts << letters.join(QString());
        else if (std::ranges::count(study.hypotheses(), MassHypothesis::Kind::RowByRow,
                                    &MassHypothesis::kind) == 0)
            parts << translated(speciesMessage(study));
        if (study.neutralOnly())
            parts << tr("opposite charges");
    }
    for (const Cut& cut : events.cuts())
        parts << statedCut(cut, study.table());
    return parts.isEmpty() ? parts : QStringList{parts.join(", ")};
}

QStringList resultLines(const PeakFit& fit, const std::optional<BinnedQuality>& drawn) {
    QStringList lines = fitResults(fit);
    if (drawn)
        lines << tr("χ²/dof = %1/%2")
                     .arg(qString(chiSquaredText(drawn->chiSquared)), QString::number(drawn->degrees));
    if (fit.peak && fit.isPoor())
        lines.back() = tr("%1 (poor fit)").arg(lines.back());
    return lines;
}

} // namespace invmass
