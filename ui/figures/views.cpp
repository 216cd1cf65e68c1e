#include "ui/figures/views.h"

#include "core/text/strings.h"
#include "ui/common/text.h"
#include "ui/scene/names.h"
#include "ui/scene/options.h"

namespace invmass {
namespace {

std::pair<const ViewGroup*, const View*> findView(const QString& name) {
    for (const ViewGroup& group : viewTable()) {
        if (const auto found = std::ranges::find(group.views, name, &View::name); found != group.views.end())
            return {&group, &*found};
    }
    throw InputError(phrase("%1 is not one of %2")
                         .arg(inQuotes(name.toStdString()), viewNames().join(", ").toStdString()));
}

} // namespace

std::vector<Tab> allTabs() {
    return {{"overview", tr("Masses")}, {collisionView, tr("Collision")}, {eventsView, tr("Events")}};
}

QString tabOf(const QString& view) {
    return findView(view.section(',', 0, 0)).first->tab;
}

bool isAboutEvents(const QString& view) {
    return tabOf(view) == eventsView;
}

bool showsHistograms(const QString& view) {
    return std::ranges::any_of(view.split(','), isAboutEvents);
}

bool showsCollision(const QString& view) {
    return bearsOn(options::time, view);
}

bool needsProducts(const QString& view) {
    return std::ranges::none_of(panelsOf(view), [](const QString& plot) {
        return plot == graphView || plot == workingView || showsCollision(plot) || isAboutEvents(plot);
    });
}

QStringList viewNames() {
    QStringList names;
    for (const ViewGroup& group : viewTable())
        std::ranges::transform(group.views, std::back_inserter(names), &View::name);
    return names;
}

const View& viewNamed(const QString& name) {
    return *findView(name).second;
}

QString checkedView(const QString& typed) {
    QStringList names = typed.toLower().split(',');
    if (names.size() > mostViewsTogether)
        throw InputError(phrase("%1 is more than the limit of %2 views together")
                             .arg(inQuotes(typed.toStdString()), mostViewsTogether));
    for (QString& name : names)
        name = viewNamed(name.trimmed()).name;
    const QStringList plots = panelsOf(names.join(','));
    for (const QString& plot : plots) {
        if (plots.count(plot) > 1)
            throw InputError(
                phrase("%1 would show %2 twice").arg(inQuotes(typed.toStdString()), plot.toStdString()));
    }
    return names.join(',');
}

QStringList panelsOf(const QString& view) {
    QStringList names;
    for (const QString& name : view.split(','))
        names += viewNamed(name).maker ? QStringList{name} : viewNamed(name).parts;
    return names;
}

QStringList curvesOf(const QString& view) {
    QStringList keys;
    for (const QString& plot : panelsOf(view))
        keys += viewNamed(plot).curves;
    keys.removeDuplicates();
    return keys;
}

QStringList allCurveKeys() {
    return curvesOf(viewNames().join(','));
}

QStringList plotsUsing(const Control& control, const QString& view) {
    QStringList plots = view.isEmpty() ? viewNames() : panelsOf(view);
    plots.removeIf(
        [&](const QString& plot) { return std::ranges::count(viewNamed(plot).controls, &control) == 0; });
    return plots;
}

bool bearsOn(const Control& control, const QString& view) {
    return !plotsUsing(control, view).isEmpty();
}

QString viewLabel(const QString& view) {
    QStringList labels;
    for (const QString& name : view.split(','))
        labels << tr(viewNamed(name).label);
    return labels.join(" + ");
}

} // namespace invmass
