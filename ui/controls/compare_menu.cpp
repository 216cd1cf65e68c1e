#include "ui/controls/compare_menu.h"

#include "core/errors.h"
#include "core/kinematics/species.h"
#include "ui/common/text.h"
#include "ui/language/language.h"
#include "ui/scene/comparisons.h"
#include "ui/scene/names.h"

namespace invmass {

CompareMenu::CompareMenu(Workspace& workspace, QWidget* parent)
    : QMenu(tr("Compare"), parent), m_workspace(workspace) {
    setObjectName("compare-menu");
    setToolTipsVisible(true);
    connect(this, &QMenu::aboutToShow, this, &CompareMenu::fill);
}

QAction* CompareMenu::addEdit(QMenu& menu, const QString& name, const QString& text, const Edit& change) {
    QAction* action =
        menu.addAction(text, this, [this, change] { m_workspace.document.edit(tr("Compare"), change); });
    action->setObjectName(name);
    try {
        Scene trial = m_workspace.scene();
        change(trial);
    } catch (const InputError& error) {
        action->setEnabled(false);
        action->setToolTip(translated(error.message()));
    }
    return action;
}

void CompareMenu::fill() {
    clear();
    qDeleteAll(findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    const Edit addFive = [](Scene& scene) { compareSpecies(scene.view, usualSpecies()); };
    QAction* figure = addEdit(*this, "compare-figure",
                              tr("The error of e, μ, π, K and p against transverse momentum"), addFive);
    connect(figure, &QAction::triggered, this, [this] { m_workspace.document.showView(errorPtView); });
    addEdit(*this, "compare-five", tr("Add e, μ, π, K and p"), addFive);
    QMenu* one = addMenu(tr("Add one species"));
    for (const Species& species : allSpecies()) {
        const QString name = qString(species.name);
        addEdit(*one, "compare-" + name, translated(phrase(species.label)),
                [name](Scene& scene) { compareSpecies(scene.view, {name}); });
    }
    addEdit(*this, "compare-keep", tr("Keep the present system"), keepSystem);
    const auto count = static_cast<int>(m_workspace.scene().view.comparisons.size());
    if (count == 0)
        return;
    addSeparator();
    for (int index = 0; index < count; ++index)
        addComparison(index);
    addSeparator();
    addEdit(*this, "compare-clear", tr("Remove all"), [](Scene& scene) { scene.view.comparisons.clear(); });
}

void CompareMenu::addComparison(int index) {
    const Comparison& comparison = m_workspace.scene().view.comparisons.at(index);
    const QString label = labelOf(comparison).simplified().replace('&', "&&");
    QMenu* menu = addMenu(comparison.hidden ? tr("%1 (hidden)").arg(label) : label);
    const QString prefix = QString("comparison%1-").arg(index + 1);
    addEdit(*menu, prefix + "hide", comparison.hidden ? tr("Show") : tr("Hide"), [index](Scene& scene) {
        scene.view.comparisons.at(index).hidden = !scene.view.comparisons.at(index).hidden;
    });
    menu->addAction(tr("Rename…"), this, [this, index] { emit m_workspace.requests.comparisonName(index); })
        ->setObjectName(prefix + "rename");
    addEdit(*menu, prefix + "load", tr("Load into the sliders"),
            [index](Scene& scene) { loadComparison(scene, index); });
    addEdit(*menu, prefix + "remove", tr("Remove"),
            [index](Scene& scene) { scene.view.comparisons.erase(scene.view.comparisons.begin() + index); });
}

} // namespace invmass
