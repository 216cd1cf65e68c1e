#include "ui/storage/lesson_numbers.h"

#include "core/analysis/validity.h"
#include "core/errors.h"
#include "core/kinematics/momentum_sum.h"
#include "core/limits.h"
#include "core/series/orders.h"
#include "core/series/quantities.h"
#include "core/text/number_parser.h"
#include "ui/common/math_text.h"
#include "ui/common/text.h"
#include "ui/figures/shown_controls.h"
#include "ui/language/language.h"
#include "ui/scene/names.h"
#include "ui/storage/quoted_numbers.h"

#include <QRegularExpression>

namespace invmass {
namespace {

using Replacer = std::function<QString(const QRegularExpressionMatch&)>;

QString withEachMatch(const QString& text, const QRegularExpression& pattern, const Replacer& replacement) {
    QString result;
    qsizetype done = 0;
    for (const auto& match : pattern.globalMatch(text)) {
        result += text.sliced(done, match.capturedStart() - done) + replacement(match);
        done = match.capturedEnd();
    }
    return result + text.sliced(done);
}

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

Particle variedParticle(const Scene& scene) {
    return scene.physics.particles.at(scene.physics.alongEta.particle).particle();
}

void addOrderNumbers(std::vector<LiveNumber>& numbers, int order) {
    const QString digit = QString::number(order);
    const QString label = tr(orderLabels.at(order));
    numbers.push_back(
        {"error" + digit, tr("Relative error: %1").arg(label), true,
         [order](const Scene& scene) { return scene.physics.expansion().relativeShortfall(order); }});
    numbers.push_back(
        {"shift" + digit + "_mev", tr("Error in MeV: %1").arg(label), false,
         [order](const Scene& scene) { return 1000 * scene.physics.expansion().shortfall(order); }});
    numbers.push_back({"limit" + digit, tr("Largest m/E within the tolerance: %1").arg(label), false,
                       [order](const Scene& scene) {
                           return largestGoodRatio(scene.physics.system(), scene.physics.alongRatio, order,
                                                   scene.view.tolerance)
                               .value_or(0);
                       }});
}

} // namespace

std::vector<LiveNumber> liveNumbers() {
    std::vector<LiveNumber> numbers;
    for (std::size_t i = 0; i < quantityNames.size(); ++i) {
        QString meaning; // the terms of M² are for those who know their names
        if (i <= orderCount)
            meaning = tr("Mass in GeV: %1").arg(i == 0 ? tr("exact") : tr(orderLabels.at(i - 1)));
        numbers.push_back({qString(quantityNames.at(i)), meaning, false,
                           [i](const Scene& scene) {
                               return quantityValues(scene.physics.system(), scene.physics.expansion()).at(i);
                           },
                           i <= orderCount ? Dimension::Energy : Dimension::Plain});
    }
    for (int order = 0; order < orderCount; ++order)
        addOrderNumbers(numbers, order);
    const auto add = [&](const char* name, const QString& meaning, double (*value)(const Scene&)) {
        numbers.push_back({name, meaning, false, value});
    };
    numbers.push_back(
        {"tolerance", tr("Tolerance"), true, [](const Scene& scene) { return scene.view.tolerance; }});
    add("m_over_e", tr("m/E of the particle varied"),
        [](const Scene& scene) { return variedParticle(scene).massRatio(); });
    add("largest_m_over_e", tr("Largest m/E of any particle"), [](const Scene& scene) {
        return std::ranges::max(scene.physics.system(), {}, &Particle::massRatio).massRatio();
    });
    add("eta", tr("η of the particle varied"), [](const Scene& scene) { return variedParticle(scene).eta; });
    add("y", tr("Rapidity of the particle varied"),
        [](const Scene& scene) { return variedParticle(scene).rapidity(); });
    add("pt", tr("pT of the particle varied"), [](const Scene& scene) { return variedParticle(scene).pt(); });
    add("theta", tr("θ of the particle varied, in degrees"),
        [](const Scene& scene) { return degreesFromRadians(thetaFromEta(variedParticle(scene).eta)); });
    for (std::size_t i = 0; i < limits::particles; ++i)
        numbers.push_back({QString("share%1").arg(i + 1),
                           i < 2 ? tr("Share of particle %1 in the error").arg(i + 1) : QString(), true,
                           [i](const Scene& scene) {
                               const auto shares = errorShares(scene.physics.system());
                               return shares && i < shares->size() ? shares->at(i) : NAN;
                           }});
    add("mass_sum", tr("Sum of the masses"), [](const Scene& scene) {
        return std::accumulate(scene.physics.particles.begin(), scene.physics.particles.end(), 0.0,
                               [](double sum, const ParticleSpec& one) { return sum + one.mass; });
    });
    add("energy_sum", tr("Sum of the energies"),
        [](const Scene& scene) { return MomentumSum(scene.physics.system()).energy(); });
    add("total_p", tr("Size of the total momentum"),
        [](const Scene& scene) { return MomentumSum(scene.physics.system()).total(); });
    add("opening_angle", tr("Opening angle in degrees"), [](const Scene& scene) {
        return degreesFromRadians(MomentumSum(scene.physics.system()).openingAngle());
    });
    add("decay_angle", tr("Decay angle in degrees"),
        [](const Scene& scene) { return degreesFromRadians(scene.physics.asDecay().angle); });
    for (LiveNumber& number : numbers) {
        if (QStringList{"mass_sum", "energy_sum", "total_p", "pt"}.contains(number.name))
            number.dimension = Dimension::Energy;
        if (QStringList{"opening_angle", "decay_angle", "theta"}.contains(number.name))
            number.dimension = Dimension::Degrees;
    }
    return numbers;
}

QString shownNotes(const QString& text, const Scene& scene, const FigureContext& context) {
    static const QRegularExpression placeholder(R"(\{(\w+):([1-9])(%?)\})");
    // A subscript needs a symbol of one or two letters before it, so that run_2.csv stays as it is.
    static const QRegularExpression script(
        R"((?<=\S)\^([-−]?\d{1,4})(?!\d)|(?<=\p{L})(?<!\p{L}{3})_(\d{1,2})(?!\.?\w))");
    const bool hasNumbers = text.contains(placeholder);
    const auto ofSystem = hasNumbers ? systemNumbers(scene) : std::vector<LiveNumber>();
    const auto ofEvents = hasNumbers ? eventNumbers(scene, context) : std::vector<LiveNumber>();
    const auto number = [&](const QRegularExpressionMatch& match) {
        if (std::ranges::count(ofSystem, match.captured(1), &LiveNumber::name) == 0)
            return numberText(match, ofEvents, scene);
        return showsHistograms(scene) && !context.marksSystem ? tr("(no event picked)")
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
