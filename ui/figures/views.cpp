#include "ui/figures/views.h"

#include "ui/figures/view_table.h"

namespace invmass {
namespace {

bool beginsTab(const View& view) {
    return view.tab != nullptr;
}

bool isSubtab(const View& view) {
    return beginsTab(view) || view.beginsSubtab;
}

QString lastBeginning(const QString& name, bool (*begins)(const View&)) {
    const View* row = &viewNamed(name);
    while (!begins(*row))
        --row;
    return row->name;
}

QStringList namesWhere(const std::function<bool(const View&)>& holds) {
    QStringList names;
    for (const View& view : viewTable()) {
        if (holds(view))
            names << view.name;
    }
    return names;
}

} // namespace

QStringList viewNames() {
    return namesWhere([](const View&) { return true; });
}

std::vector<Tab> allTabs() {
    std::vector<Tab> tabs;
    for (const QString& name : namesWhere(beginsTab))
        tabs.push_back({name, tr(viewNamed(name).tab)});
    return tabs;
}

QString tabOf(const QString& view) {
    return lastBeginning(view, beginsTab);
}

QString subtabOf(const QString& view) {
    return lastBeginning(view, isSubtab);
}

QStringList viewsOfTab(const QString& tab) {
    return namesWhere([&](const View& view) { return tabOf(view.name) == tab; });
}

QStringList subtabsOf(const QString& tab) {
    return namesWhere([&](const View& view) { return isSubtab(view) && tabOf(view.name) == tab; });
}

QStringList curvesOf(const QString& view) {
    QStringList keys;
    for (const QString& plot : panelsOf(view))
        keys += viewNamed(plot).curves;
    keys.removeDuplicates();
    return keys;
}

QStringList allCurveKeys() {
    QStringList keys;
    for (const View& view : viewTable())
        keys += view.curves;
    keys.removeDuplicates();
    return keys;
}

QStringList plotsUsing(const Control& control) {
    return namesWhere([&](const View& view) { return std::ranges::count(view.controls, &control) > 0; });
}

bool bearsOn(const Control& control, const QString& view) {
    return std::ranges::any_of(panelsOf(view), [&](const QString& plot) {
        return std::ranges::count(viewNamed(plot).controls, &control) > 0;
    });
}

QStringList panelsOf(const QString& view) {
    QStringList names;
    for (const ViewPart& part : viewNamed(view).parts)
        names << part.name;
    return names.isEmpty() ? QStringList{view} : names;
}

QString viewLabel(const QString& view) {
    return tr(viewNamed(view).label);
}

} // namespace invmass
