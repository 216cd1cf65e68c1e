#pragma once

#include "core/analysis/momentum_sweep.h"
#include "ui/figures/curve_panel.h"

namespace invmass {

/// Fills in a panel that has its name. One that throws an InputError is shown as its message.
using PanelMaker = void(Panel&, const Scene&, FigureContext&);

PanelMaker graphPlot;
PanelMaker collisionPicture, collisionInCentreOfMass;
void errorAgainstMomentum(MomentumAxis axis, Panel& panel, const Scene& scene, FigureContext& context);
PanelMaker liveFormula, errorShareBars, errorAgainstOrder, convergenceInWords;
PanelMaker workingBoard, derivationBoard;
PanelMaker validityMap, validityInWords;
PanelMaker pairMassBars, pairwiseCorrectionBars, correctionAgainstCount;
PanelMaker sideView, beamView, momentaTipToTail, massTriangles;
PanelMaker decayAtRest, decayInLaboratory, dalitzPlot, pairMassesInWords;
PanelMaker eventMassHistogram, eventErrorHistogram;

/// Gives a panel its x axis, its note on what is held fixed, and a marker to drag. In swept_axes.cpp.
using AxisMaker = SweptAxis(Panel&, const Scene&, FigureContext&);

AxisMaker alongRatio, alongBoost, alongParentMomentum, alongDecayAngle, alongOpeningAngle;
SweptAxis alongEtaTo(double reach, Panel& panel, const Scene& scene, FigureContext& context);

/// The curves for a panel that has such an axis. In curve_sets.cpp.
using CurveMaker = CurvePlot(Panel&, const Scene&);

CurveMaker massCurves, termCurves, energyCurves, decayCurves, sourceCurves, rapidityShiftCurves,
    transverseMassCurves, energyRatioCurves, pzRatioCurves;
CurvePlan errorCurve(int order);

} // namespace invmass
