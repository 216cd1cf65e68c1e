#pragma once

#include "ui/figures/context.h"
#include "ui/figures/figure.h"

// Each of these fills in a panel that has its name. One that throws an InputError is shown as its message.
namespace invmass {

using PanelMaker = void (*)(Panel&, const Scene&, FigureContext&);

void massAgainstEta(Panel& panel, const Scene& scene, FigureContext& context);
void massAgainstRatio(Panel& panel, const Scene& scene, FigureContext& context);
void massAgainstBoost(Panel& panel, const Scene& scene, FigureContext& context);
void termsAgainstEta(Panel& panel, const Scene& scene, FigureContext& context);
void termsAgainstRatio(Panel& panel, const Scene& scene, FigureContext& context);

void liveFormula(Panel& panel, const Scene& scene, FigureContext& context);
void errorShareBars(Panel& panel, const Scene& scene, FigureContext& context);
void errorAgainstOrder(Panel& panel, const Scene& scene, FigureContext& context);
void convergenceInWords(Panel& panel, const Scene& scene, FigureContext& context);

void energiesAgainstBoost(Panel& panel, const Scene& scene, FigureContext& context);

void massAgainstParentMomentum(Panel& panel, const Scene& scene, FigureContext& context);
void massAgainstDecayAngle(Panel& panel, const Scene& scene, FigureContext& context);
void decayAtRest(Panel& panel, const Scene& scene, FigureContext& context);
void decayInLaboratory(Panel& panel, const Scene& scene, FigureContext& context);

void dalitzPlot(Panel& panel, const Scene& scene, FigureContext& context);
void pairMassesInWords(Panel& panel, const Scene& scene, FigureContext& context);

void momentaTipToTail(Panel& panel, const Scene& scene, FigureContext& context);
void massTriangles(Panel& panel, const Scene& scene, FigureContext& context);
void massAgainstOpeningAngle(Panel& panel, const Scene& scene, FigureContext& context);

void errorAgainstPt(Panel& panel, const Scene& scene, FigureContext& context);
void errorAgainstEnergy(Panel& panel, const Scene& scene, FigureContext& context);

void validityMap(Panel& panel, const Scene& scene, FigureContext& context);
void validityInWords(Panel& panel, const Scene& scene, FigureContext& context);

void sourcesAgainstEta(Panel& panel, const Scene& scene, FigureContext& context);
void rapidityShiftAgainstEta(Panel& panel, const Scene& scene, FigureContext& context);
void transverseMassAgainstEta(Panel& panel, const Scene& scene, FigureContext& context);

void pairMassBars(Panel& panel, const Scene& scene, FigureContext& context);
void pairwiseCorrectionBars(Panel& panel, const Scene& scene, FigureContext& context);
void correctionAgainstCount(Panel& panel, const Scene& scene, FigureContext& context);

void sideView(Panel& panel, const Scene& scene, FigureContext& context);
void beamView(Panel& panel, const Scene& scene, FigureContext& context);

void eventMassHistogram(Panel& panel, const Scene& scene, FigureContext& context);
void eventErrorHistogram(Panel& panel, const Scene& scene, FigureContext& context);

} // namespace invmass
