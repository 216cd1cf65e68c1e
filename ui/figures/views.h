#pragma once

#include "ui/figures/context.h"
#include "ui/figures/figure.h"
#include "ui/scene/control.h"

namespace invmass {

struct Tab {
    QString view;
    QString label;
};

/// As scene files and the command line give them.
QStringList viewNames();
std::vector<Tab> allTabs();
/// The view of the tab in which a view is shown.
QString tabOf(const QString& view);
/// The views that a tab can show, its own first.
QStringList viewsOfTab(const QString& tab);
/// A tab has one subtab or more. Each is a view, from which its plots can be enlarged.
QString subtabOf(const QString& view);
QStringList subtabsOf(const QString& tab);
QStringList panelsOf(const QString& view);
/// The keys of what can be hidden in a view.
QStringList curvesOf(const QString& view);
QStringList allCurveKeys();
QStringList plotsUsing(const Control& control);
bool bearsOn(const Control& control, const QString& view);
QString viewLabel(const QString& view);

/// `view` must be among viewNames().
Figure buildFigure(const QString& view, const Scene& scene, FigureContext& context);

/// The particles' values in a line of text, or the summary of the events for a view of those.
QString captionOf(const QString& view, const Scene& scene, const FigureContext& context);

} // namespace invmass
