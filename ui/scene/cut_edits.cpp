#include "ui/scene/cut_edits.h"

#include "core/limits.h"
#include "ui/common/text.h"
#include "ui/scene/options.h"

namespace invmass {
namespace {

// Each with the value at which its slider cuts nothing.
constexpr Cut noPtCut{Cut::Quantity::Pt, Cut::Comparison::Above, 0};
constexpr Cut noEtaCut{Cut::Quantity::AbsEta, Cut::Comparison::Below, HUGE_VAL};

template <typename Cuts>
auto findSlidCut(Cuts& cuts, const Cut& kind) {
    return std::ranges::find_if(cuts, [&](const Cut& cut) {
        return cut.quantity == kind.quantity && cut.comparison == kind.comparison && !cut.particle &&
               cut.value >= 0;
    });
}

bool hasSlider(const std::vector<Cut>& cuts, std::vector<Cut>::const_iterator cut) {
    return cut == findSlidCut(cuts, noPtCut) || cut == findSlidCut(cuts, noEtaCut);
}

Parameter cutParameter(const Scene& given, const Cut& none, Parameter parameter) {
    const auto present = findSlidCut(given.cuts, none);
    parameter.value = present != given.cuts.end() ? present->value : none.value;
    if (std::isfinite(parameter.value))
        parameter.fitted.high = std::max(parameter.fitted.high, parameter.value);
    parameter.set = [none](Scene& scene, double value, Entry) {
        if (value < 0)
            throw InputError(tr("This cut cannot be negative.").toStdString());
        auto cut = findSlidCut(scene.cuts, none);
        if (cut == scene.cuts.end())
            cut = scene.cuts.insert(cut, none);
        cut->value = value;
        if (*cut == none)
            scene.cuts.erase(cut);
        return QString();
    };
    return parameter;
}

} // namespace

Parameter ptCutParameter(const Scene& scene, int /*particle*/) {
    return cutParameter(scene, noPtCut,
                        {.name = tr("Least pT of each particle"),
                         .symbol = tr("least pT"),
                         .quantity = Quantity::Energy,
                         .fitted = {{0, scene.eventFile ? 50 : scene.simulation.parentMomentum / 3 + 1}},
                         .limits = {0, limits::energy}});
}

Parameter etaCutParameter(const Scene& scene, int /*particle*/) {
    return cutParameter(scene, noEtaCut,
                        {.name = tr("Largest |η| of each particle"),
                         .symbol = tr("largest |η|"),
                         .fitted = {{0, 3}},
                         .limits = {0, limits::eta}});
}

QString typedCuts(const Scene& scene) {
    QStringList expressions;
    for (auto cut = scene.cuts.begin(); cut != scene.cuts.end(); ++cut) {
        if (!hasSlider(scene.cuts, cut))
            expressions << qString(cutExpression(*cut));
    }
    return expressions.join("; ");
}

void setTypedCuts(Scene& scene, const QString& text, const EventTable* table) {
    std::vector<Cut> cuts;
    for (auto cut = scene.cuts.cbegin(); cut != scene.cuts.cend(); ++cut) {
        if (hasSlider(scene.cuts, cut))
            cuts.push_back(*cut);
    }
    for (const QString& expression : text.split(';')) {
        if (!expression.trimmed().isEmpty())
            std::ranges::copy(parseCutsWithColumns(expression.trimmed().toStdString()),
                              std::back_inserter(cuts));
    }
    for (const Cut& cut : cuts) {
        if (table != nullptr && !cut.column.empty())
            columnOfCut(cut, table->columns);
    }
    checkCuts(cuts, table != nullptr ? table->particles.size() : limits::particles);
    scene.cuts = cuts;
}

} // namespace invmass
