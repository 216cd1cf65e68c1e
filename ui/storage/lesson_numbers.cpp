#include "ui/storage/lesson_numbers.h"

#include "core/analysis/validity.h"
#include "core/errors.h"
#include "core/kinematics/momentum_sum.h"
#include "core/series/quantities.h"
#include "ui/common/math_text.h"
#include "ui/common/text.h"
#include "ui/figures/shown_controls.h"
#include "ui/language/language.h"
#include "ui/scene/names.h"
#include "ui/scene/references.h"
#include "ui/scene/setup_kind.h"
#include "ui/storage/quoted_numbers.h"

#include <QRegularExpression>

namespace invmass {
namespace {

/// NaN if this system has no such number, as a single particle has no decay angle.
double valueIn(const Scene& scene, const LiveNumber& number) {
    try {
        return number.value(scene);
    } catch (const InputError&) {
        return NAN;
    }
}

QString numberText(const QRegularExpressionMatch& match, const std::vector<LiveNumber>& numbers,
                   const Scene& scene) {
    if (match.captured(1).contains(lostParticleMark))
        return tr("(particle removed)");
    const auto found = std::ranges::find(numbers, match.captured(1), &LiveNumber::name);
    if (found == numbers.end())
        return match.captured();
    const int digits = match.captured(2).toInt();
    const double value = valueIn(scene, *found);
    if (!std::isfinite(value))
        return tr("(undefined)");
    if (found->name == eventCountName)
        return translated(groupedCount(static_cast<std::size_t>(value)));
    return withDecimalSign(match.captured(3).isEmpty() ? printed(value, digits, TrailingZeros::Keep)
                                                       : percent(value, digits));
}

Particle variedParticle(const Physics& physics) {
    return physics.particles().at(physics.alongEta.particle).particle();
}

void addOrderNumbers(std::vector<LiveNumber>& numbers, int order) {
    const QString digit = QString::number(order);
    const QString label = tr(orderLabels.at(order));
    numbers.push_back(
        {.name = "error" + digit,
         .meaning = tr("Relative error: %1").arg(label),
         .value = [order](const Scene& scene) { return scene.physics.expansion().relativeShortfall(order); },
         .isShare = true});
    numbers.push_back(
        {"shift" + digit + "_mev", tr("Error in MeV: %1").arg(label),
         [order](const Scene& scene) { return 1000 * scene.physics.expansion().shortfall(order); }});
    const auto limit = [order](const Scene& scene) {
        const Physics& physics = scene.physics;
        return largestGoodRatio(physics.system(), physics.alongRatio, order, scene.view.tolerance)
            .value_or(0);
    };
    numbers.push_back({"limit" + digit, tr("Largest m/E within the tolerance: %1").arg(label), limit});
}

} // namespace

std::vector<LiveNumber> liveNumbersOf(const Physics& physics) {
    std::vector<LiveNumber> numbers;
    for (std::size_t i = 0; i < quantityNames.size(); ++i) {
        QString meaning; // the terms of M² are for those who know their names
        if (i <= orderCount)
            meaning = tr("Mass in GeV: %1").arg(i == 0 ? tr("exact") : tr(orderLabels.at(i - 1)));
        numbers.push_back({qString(quantityNames.at(i)), meaning,
                           [i](const Scene& scene) {
                               return quantityValues(scene.physics.system(), scene.physics.expansion()).at(i);
                           },
                           i <= orderCount ? Dimension::Energy : Dimension::Plain});
    }
    for (int order = 0; order < orderCount; ++order)
        addOrderNumbers(numbers, order);
    numbers.push_back({.name = "tolerance",
                       .meaning = tr("Tolerance"),
                       .value = [](const Scene& scene) { return scene.view.tolerance; },
                       .isShare = true});
    const auto add = [&](const char* name, const QString& meaning, Dimension dimension,
                         double (*value)(const Physics&)) {
        numbers.push_back(
            {name, meaning, [value](const Scene& scene) { return value(scene.physics); }, dimension});
    };
    add("m_over_e", tr("m/E of the particle varied"), Dimension::Plain,
        [](const Physics& one) { return variedParticle(one).massRatio(); });
    add("largest_m_over_e", tr("Largest m/E of any particle"), Dimension::Plain, [](const Physics& one) {
        return std::ranges::max(one.system(), {}, &Particle::massRatio).massRatio();
    });
    add("eta", tr("η of the particle varied"), Dimension::Plain,
        [](const Physics& one) { return variedParticle(one).eta; });
    add("y", tr("Rapidity of the particle varied"), Dimension::Plain,
        [](const Physics& one) { return variedParticle(one).rapidity(); });
    add("pt", tr("pT of the particle varied"), Dimension::Energy,
        [](const Physics& one) { return variedParticle(one).pt(); });
    add("theta", tr("θ of the particle varied, in degrees"), Dimension::Degrees,
        [](const Physics& one) { return degreesFromRadians(thetaFromEta(variedParticle(one).eta)); });
    add("mass_sum", tr("Sum of the masses"), Dimension::Energy, [](const Physics& one) {
        return std::accumulate(one.particles().begin(), one.particles().end(), 0.0,
                               [](double sum, const ParticleSpec& spec) { return sum + spec.mass; });
    });
    add("energy_sum", tr("Sum of the energies"), Dimension::Energy,
        [](const Physics& one) { return MomentumSum(one.system()).energy(); });
    add("total_p", tr("Size of the total momentum"), Dimension::Energy,
        [](const Physics& one) { return MomentumSum(one.system()).total(); });
    add("opening_angle", tr("Opening angle in degrees"), Dimension::Degrees,
        [](const Physics& one) { return degreesFromRadians(MomentumSum(one.system()).openingAngle()); });
    for (const SetupKind* kind : setupKinds())
        std::ranges::move(kind->numbers(physics), std::back_inserter(numbers));
    std::ranges::move(particleNumbers(physics.count()), std::back_inserter(numbers));
    return numbers;
}

QString shownNotes(const QString& text, const Scene& scene, const FigureContext& context) {
    static const QRegularExpression placeholder(R"(\{([\w?]+):([1-9])(%?)\})");
    // A subscript needs a symbol of one or two letters before it, so that run_2.csv stays as it is.
    static const QRegularExpression script(
        R"((?<=\S)\^([-−]?\d{1,4})(?!\d)|(?<=\p{L})(?<!\p{L}{3})_(\d{1,2})(?!\.?\w))");
    const bool hasNumbers = text.contains(placeholder);
    const auto ofSystem = hasNumbers ? systemNumbers(scene) : std::vector<LiveNumber>();
    const auto ofEvents = hasNumbers ? eventNumbers(scene, context) : std::vector<LiveNumber>();
    const auto number = [&](const QRegularExpressionMatch& match) {
        if (std::ranges::count(ofSystem, match.captured(1), &LiveNumber::name) == 0)
            return numberText(match, ofEvents, scene);
        return showsHistograms(scene.view) && !context.marksSystem ? tr("(no event picked)")
                                                                   : numberText(match, ofSystem, scene);
    };
    const auto numberInFormula = [&](const QRegularExpressionMatch& match) {
        QString shown = number(match);
        if (shown == match.captured())
            shown = "\\{" + shown.sliced(1).chopped(1) + "\\}";
        return "\\text{" + shown + '}';
    };
    const auto moved = [](const QRegularExpressionMatch& match) {
        return qString(match.hasCaptured(1) ? superscript(match.captured(1).replace(u'−', '-').toInt())
                                            : subscript(match.captured(2).toInt()));
    };
    QString shown;
    for (const TextPiece& piece : piecesOf(text))
        shown += piece.isFormula
                     ? withEachMatch(piece.typed, placeholder, numberInFormula)
                     : withEachMatch(withEachMatch(piece.typed, placeholder, number), script, moved);
    return shown;
}

} // namespace invmass
