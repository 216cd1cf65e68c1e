#pragma once

#include "ui/figures/figure.h"
#include "ui/model/workspace.h"

class QWidget;

// The dialogs that one call opens.
namespace invmass {

/// Opens a dialog in which the ends of a plot's axes can be typed.
void askForRanges(QWidget* parent, Document& document, const Panel& panel);

/// Lets the user set a slider's range, starting from the one that it shows, or leave it to the program again.
void askForSliderRange(QWidget* parent, Document& document, const ControlRef& slider, const Scale& shown);

/// Opens the chooser of views. With `isAdding`, those that are picked join the ones that are shown.
void askForViews(QWidget* parent, Workspace& workspace, bool isAdding);

/// Lists every species, with a field that searches them, and gives the chosen one to the particle at `index`.
void askForSpecies(QWidget* parent, Document& document, int index);

/// Asks for the species of a set-up, such as a decay's parent and daughters.
void askForSetup(QWidget* parent, Document& document, const SetupKind& kind);

/// Opens a dialog for a new note on a plot, at a place as Annotation has it.
void askForAnnotation(QWidget* parent, Document& document, const QString& plot, QPointF place);
/// Opens a dialog in which one of a plot's notes is changed, moved or removed.
void editAnnotation(QWidget* parent, Document& document, const QString& plot, std::size_t index);

/// Opens a dialog for what the plots call one of the scene's comparisons.
void askForComparisonName(QWidget* parent, Document& document, int index);

/// The nearest place for an Annotation to a pixel of a plot.
QPointF annotationPlace(const QRectF& plot, QPointF pixel);

/// Asks what the page is to hold and where to put it, and writes it.
void askForWebPage(QWidget* parent, Workspace& workspace);

enum class HelpPage { Shortcuts, Formulas, Erratum, About };

/// Opens the built-in help, or turns it to a page if it is open.
void showHelp(QWidget* parent, HelpPage page);

} // namespace invmass
