#pragma once

#include "ui/model/document.h"

namespace invmass {

/// Opens a dialog for a new note on a plot, at a place as Annotation has it.
void askForAnnotation(QWidget* parent, Document& document, const QString& plot, QPointF place);
/// Opens a dialog in which one of a plot's notes is changed, moved or removed.
void editAnnotation(QWidget* parent, Document& document, const QString& plot, std::size_t index);

/// Opens a dialog for what the plots call one of the scene's comparisons.
void askForComparisonName(QWidget* parent, Document& document, int index);

/// The nearest place for an Annotation to a pixel of a plot.
QPointF annotationPlace(const QRectF& plot, QPointF pixel);

} // namespace invmass
