#pragma once

#include "ui/figures/view_table.h"

// Wherever this takes a `view`, that is one name or a layout: up to four, with commas between them.
namespace invmass {

struct Tab {
    QString view; ///< with which it opens
    QString label;
};

std::vector<Tab> allTabs();
/// As Tab::view. That of a layout is that of its first view.
QString tabOf(const QString& view);
/// Whether it is on the tab of events, which have nothing to do with the particles on the cards.
bool isAboutEvents(const QString& view);
bool showsHistograms(const QString& view);
/// Whether it has a picture of the particles in flight.
bool showsCollision(const QString& view);
/// Whether it has nothing to show below a reaction's threshold.
bool needsProducts(const QString& view);

/// As scene files and the command line give them.
QStringList viewNames();
/// It must be among those.
const View& viewNamed(const QString& name);
/// A view as the user typed it, in the form that these take. Throws InputError.
QString checkedView(const QString& typed);

QStringList panelsOf(const QString& view);
/// The keys of what can be hidden in a view.
QStringList curvesOf(const QString& view);
QStringList allCurveKeys();
/// Those of a view, or of all views.
QStringList plotsUsing(const Control& control, const QString& view = {});
bool bearsOn(const Control& control, const QString& view);
QString viewLabel(const QString& view);

Figure buildFigure(const QString& view, const Scene& scene, FigureContext& context);

/// Of the longest working or derivation in the scene's view; 0 if it has none.
int stepCount(const Scene& scene);

/// The particles' values in a line of text, and the summary of the events for a view of those.
QString captionOf(const QString& view, const Scene& scene, const FigureContext& context);

} // namespace invmass
