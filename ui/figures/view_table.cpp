#include "ui/figures/view_table.h"

#include "ui/common/text.h"
#include "ui/scene/graph.h"
#include "ui/scene/options.h"

namespace invmass {
namespace {

using Controls = std::vector<const Control*>;

View plot(const char* name, const char* label, const char* question, const std::function<PanelMaker>& maker,
          const Controls& controls = {}, const QString& curves = {}, PanelMaker* aside = nullptr) {
    return {name, label, question, maker, controls, curves.split(' ', Qt::SkipEmptyParts), aside};
}

/// Named numbers along an axis.
View curves(const char* name, const char* label, const char* question, const std::function<AxisMaker>& axis,
            CurveMaker* set, const Controls& controls, const QString& keys) {
    const auto maker = [=](Panel& panel, const Scene& scene, FigureContext& context) {
        panel.title = tr(label);
        const SweptAxis swept = axis(panel, scene, context);
        drawCurves(panel, swept, set(panel, scene), scene, context);
    };
    return plot(name, label, question, maker, controls, keys);
}

View list(const char* name, const char* label, const char* question, const QString& parts,
          Tiling tiling = {}) {
    return {.name = name, .label = label, .question = question, .parts = parts.split(' '), .tiling = tiling};
}

} // namespace

const std::vector<ViewGroup>& viewTable() {
    using namespace options;
    const auto alongEta = [](double reach) { return std::bind_front(alongEtaTo, reach); };
    static const QString orders = "order0 order1 order2";
    static const QString masses = "exact " + orders + " published";
    static const QString terms = orders + " remainder published";
    static const QString ofDecays = masses + " angle12 angle13 angle23 energy1 energy2 energy3";
    static const std::vector<ViewGroup> groups{
        {QT_TR_NOOP("The mass and its terms"),
         "overview",
         {list("overview", QT_TR_NOOP("Four plots"),
               QT_TR_NOOP("How do the mass and its terms change with η and m/E?"),
               "mass-eta mass-m-over-e terms-eta terms-m-over-e"),
          curves("mass-eta", QT_TR_NOOP("Mass against η"),
                 QT_TR_NOOP("How does the mass depend on a particle's direction?"), alongEta(4), massCurves,
                 {&etaSweep, &relativeError, &freeze, &published, &withFormula}, masses),
          curves("mass-m-over-e", QT_TR_NOOP("Mass against m/E"),
                 QT_TR_NOOP("How far off is the massless formula for slow particles?"), alongRatio,
                 massCurves, {&ratioSweep, &relativeError, &freeze, &published, &withFormula}, masses),
          curves("terms-eta", QT_TR_NOOP("Terms against η"),
                 QT_TR_NOOP("Do the corrections depend on the direction?"), alongEta(4), termCurves,
                 {&etaSweep, &fractions, &freeze, &published, &withFormula}, terms),
          curves("terms-m-over-e", QT_TR_NOOP("Terms against m/E"),
                 QT_TR_NOOP("How fast does each correction grow?"), alongRatio, termCurves,
                 {&ratioSweep, &fractions, &freeze, &published, &withFormula}, terms),
          plot("formula", QT_TR_NOOP("Formula"), QT_TR_NOOP("What does the series give for these particles?"),
               liveFormula, {&published}),
          list("formula-and-terms", QT_TR_NOOP("Formula and terms"),
               QT_TR_NOOP("Which term of the formula is which curve?"), "formula terms-m-over-e shares",
               {"aabc", 0.6, formulaHeight}),
          plot("shares", QT_TR_NOOP("Shares of the error"),
               QT_TR_NOOP("Whose mass is to blame for the error?"), errorShareBars, {&withFormula}),
          plot("orders", QT_TR_NOOP("Higher orders"), QT_TR_NOOP("Does the series converge?"),
               errorAgainstOrder, {&freeze, &withFormula}, orders, convergenceInWords)}},
        {QT_TR_NOOP("When the massless formula is good enough"),
         "overview",
         {plot("validity", QT_TR_NOOP("Validity map"),
               QT_TR_NOOP("At which η and m/E is the error small enough?"), validityMap,
               {&order, &tolerance, &etaSweep, &ratioSweep}, {}, validityInWords),
          plot(errorPtView, QT_TR_NOOP("Error against pT"),
               QT_TR_NOOP("From which pT can the masses be left out?"),
               std::bind_front(errorAgainstMomentum, MomentumAxis::Pt),
               {&order, &tolerance, &momentumSweep, &freeze}, orders),
          plot(errorEnergyView, QT_TR_NOOP("Error against the energy"),
               QT_TR_NOOP("From which energy can the masses be left out?"),
               std::bind_front(errorAgainstMomentum, MomentumAxis::Energy),
               {&order, &tolerance, &momentumSweep, &freeze}, orders)}},
        {QT_TR_NOOP("Where the corrections come from"),
         "overview",
         {plot("derivation", QT_TR_NOOP("Derivation"),
               QT_TR_NOOP("How do the corrections follow from the definition?"), derivationBoard,
               {&route, &step, &published}),
          list("sources-and-rapidity", QT_TR_NOOP("Sources"),
               QT_TR_NOOP("Which two approximations does the massless formula make?"),
               "sources rapidity-shift transverse-mass"),
          curves("sources", QT_TR_NOOP("Two sources of the (m/E)² term"),
                 QT_TR_NOOP("Why does the correction not depend on η?"), alongEta(2), sourceCurves,
                 {&etaSweep, &freeze}, "surd rapidity order1"),
          list("rapidity", QT_TR_NOOP("Both series of one particle"),
               QT_TR_NOOP("Where do the paper's two series hold?"), "rapidity-shift transverse-mass"),
          curves("rapidity-shift", QT_TR_NOOP("Rapidity minus pseudorapidity"),
                 QT_TR_NOOP("How far is y from η?"), alongEta(3), rapidityShiftCurves, {&etaSweep, &freeze},
                 "exact order1 order2 published"),
          curves("transverse-mass", QT_TR_NOOP("Transverse mass over pT"),
                 QT_TR_NOOP("How far is one particle's mT from its pT?"), alongEta(3), transverseMassCurves,
                 {&etaSweep, &freeze}, "exact order1 order2"),
          list("energy-and-pz", QT_TR_NOOP("E and pz of one particle"),
               QT_TR_NOOP("What do the paper's (15) and (16) give, corrected and as printed?"),
               "energy-series pz-series"),
          curves("energy-series", QT_TR_NOOP("The energy, eq. (15)"),
                 QT_TR_NOOP("By how much does E exceed p?"), alongEta(3), energyRatioCurves,
                 {&etaSweep, &freeze}, "exact order1 order2 published"),
          curves("pz-series", QT_TR_NOOP("The momentum along the beam, eq. (16)"),
                 QT_TR_NOOP("Does pz need a correction?"), alongEta(3), pzRatioCurves, {&etaSweep, &freeze},
                 "exact order1 order2 published")}},
        {QT_TR_NOOP("Many particles"),
         "overview",
         {list("multiplicity", QT_TR_NOOP("Multiplicity"),
               QT_TR_NOOP("What changes with more than two particles?"),
               "pair-masses pairwise-correction particle-count", {"acbc", 0.55}),
          plot("pair-masses", QT_TR_NOOP("Pair masses"), QT_TR_NOOP("What does each pair add to M²?"),
               pairMassBars),
          plot("pairwise-correction", QT_TR_NOOP("Pairwise correction"),
               QT_TR_NOOP("Is the correction a sum over pairs too?"), pairwiseCorrectionBars),
          plot("particle-count", QT_TR_NOOP("Correction against N"),
               QT_TR_NOOP("Do more particles make the correction smaller?"), correctionAgainstCount,
               {&etaSweep, &seed})}},
        {QT_TR_NOOP("The collision"),
         collisionView,
         {plot(collisionView, QT_TR_NOOP("The collision"),
               QT_TR_NOOP("How do the particles meet, decay and fly apart?"), collisionPicture,
               {&frame, &camera, &options::time}, "order0 detector"),
          list("collision-and-working", QT_TR_NOOP("The collision and its working"),
               QT_TR_NOOP("Which number belongs to which particle?"), "collision working", {"abab", 0.4}),
          plot(workingView, QT_TR_NOOP("Working"), QT_TR_NOOP("How do I calculate M by hand?"), workingBoard,
               {&frame, &step}),
          list("collision-frames", QT_TR_NOOP("The collision in two frames"),
               QT_TR_NOOP("How does one event look from the laboratory and from the centre of mass?"),
               "collision collision-cm"),
          plot(centredCollisionView, QT_TR_NOOP("The collision in the centre of mass"),
               QT_TR_NOOP("How does it look when the momenta add up to zero?"), collisionInCentreOfMass,
               {&camera, &options::time}, "order0 detector")}},
        {QT_TR_NOOP("Kinematics"),
         collisionView,
         {plot(graphView, QT_TR_NOOP("Graph"), QT_TR_NOOP("How does any number depend on any slider?"),
               graphPlot, {&frame, &freeze, &withFormula}, graphCurveKeys().join(' ')),
          list("geometry", QT_TR_NOOP("Directions"), QT_TR_NOOP("Where do the particles fly?"),
               "side-view beam-view", {"abab", 0.62}),
          plot("side-view", QT_TR_NOOP("Side view"), QT_TR_NOOP("What are θ, η and pT?"), sideView, {&frame}),
          plot("beam-view", QT_TR_NOOP("Beam view"), QT_TR_NOOP("How do the particles lie around the beam?"),
               beamView, {&frame}),
          list("sum", QT_TR_NOOP("Adding up"), QT_TR_NOOP("How do the momenta and energies make the mass?"),
               "momentum-sum mass-triangle opening-angle", {"acbc", 0.56}),
          plot("momentum-sum", QT_TR_NOOP("Momenta tip to tail"),
               QT_TR_NOOP("How large is the total momentum?"), momentaTipToTail, {&frame}),
          plot("mass-triangle", QT_TR_NOOP("The mass as a side of a triangle"),
               QT_TR_NOOP("How does M follow from ΣE and |Σp|?"), massTriangles, {&frame}),
          list("arrows-and-triangle", QT_TR_NOOP("The momenta and the triangle"),
               QT_TR_NOOP("How do the directions change the triangle?"), "side-view mass-triangle"),
          curves("opening-angle", QT_TR_NOOP("Mass against the opening angle"),
                 QT_TR_NOOP("How does the mass grow as the particles part?"), alongOpeningAngle, massCurves,
                 {&frame, &relativeError, &freeze, &withFormula}, masses)}},
        {QT_TR_NOOP("Boosts"),
         collisionView,
         {list("boost-and-energies", QT_TR_NOOP("Boost along the beam"),
               QT_TR_NOOP("What does a boost change, and what stays?"), "boost boost-energies"),
          curves("boost", QT_TR_NOOP("Mass against a boost"),
                 QT_TR_NOOP("Is the mass the same in every frame?"), alongBoost, massCurves,
                 {&frame, &boost, &relativeError, &freeze, &published, &withFormula}, masses),
          curves("boost-energies", QT_TR_NOOP("Energies against a boost"),
                 QT_TR_NOOP("How do the energies depend on the frame?"), alongBoost, energyCurves,
                 {&frame, &boost, &freeze}, "total energy1 energy2 energy3 energy4 energy5")}},
        {QT_TR_NOOP("Decays"),
         collisionView,
         {list("decay", QT_TR_NOOP("Decay"), QT_TR_NOOP("What becomes of a decay when the parent moves?"),
               "decay-momentum decay-angle decay-at-rest decay-in-lab", {"acbd", 0.56}),
          plot("decay-at-rest", QT_TR_NOOP("The decay in its rest frame"),
               QT_TR_NOOP("How do the daughters leave a parent at rest?"), decayAtRest),
          plot("decay-in-lab", QT_TR_NOOP("The decay in the laboratory"),
               QT_TR_NOOP("How does the parent's motion throw them forward?"), decayInLaboratory),
          curves("decay-momentum", QT_TR_NOOP("Mass against the parent's momentum"),
                 QT_TR_NOOP("Does more energy mend the massless formula?"), alongParentMomentum, decayCurves,
                 {&decayPlots, &relativeError, &freeze, &withFormula}, ofDecays),
          curves("decay-angle", QT_TR_NOOP("Mass against the decay angle"),
                 QT_TR_NOOP("Which decays does the massless formula get most wrong?"), alongDecayAngle,
                 decayCurves, {&decayPlots, &relativeError, &freeze, &withFormula}, ofDecays),
          list("decay-in-flight", QT_TR_NOOP("The parent's momentum and the laboratory"),
               QT_TR_NOOP("What does a faster parent change?"), "decay-momentum decay-in-lab",
               {"abab", 0.56}),
          list("collision-and-momentum", QT_TR_NOOP("The decay in flight and the parent's momentum"),
               QT_TR_NOOP("How do the daughters fly as the parent gets faster?"), "collision decay-momentum"),
          list("decay-turning", QT_TR_NOOP("The decay angle in both frames"),
               QT_TR_NOOP("How does θ* look from the laboratory?"), "decay-angle decay-at-rest decay-in-lab",
               {"abac", 0.56}),
          plot("dalitz", QT_TR_NOOP("Dalitz plot"), QT_TR_NOOP("Which pair masses can three daughters have?"),
               dalitzPlot, {&frame}, "exact order0", pairMassesInWords)}},
        {QT_TR_NOOP("Events"),
         eventsView,
         {list(eventsView, QT_TR_NOOP("Events"),
               QT_TR_NOOP("What do many real or simulated collisions show?"), "event-masses event-errors",
               {"aabb", 0.5, 0.6}),
          list("masses-and-collision", QT_TR_NOOP("The histogram and the collision"),
               QT_TR_NOOP("Where is the peak, and how does a picked event fly?"), "event-masses collision",
               {"abab", 0.68}),
          plot(eventMassesPlot, QT_TR_NOOP("Histogram of the masses"), QT_TR_NOOP("Where is the peak?"),
               eventMassHistogram,
               {&source, &momentum, &resolution, &bins, &corrections, &fixedBins, &ptCut, &etaCut, &fit},
               "exact " + orders + " resonances exact-fit exact-background"),
          plot(eventErrorsPlot, QT_TR_NOOP("Errors, pulls or any quantity"),
               QT_TR_NOOP("How far does the massless formula move each event?"), eventErrorHistogram,
               {&source, &momentum, &resolution, &bins, &fixedBins, &ptCut, &etaCut},
               orders + " before after")}}};
    return groups;
}

} // namespace invmass
