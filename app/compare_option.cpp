#include "app/compare_option.h"

#include "core/errors.h"
#include "core/text/strings.h"
#include "ui/scene/comparisons.h"

namespace invmass {

void addCompareOption(CommandLine& line) {
    line.add({"compare"}, phrase("the system again for each of up to 6 species, such as muon,pion,kaon"),
             "SPECIES");
}

void takeCompareOption(const CommandLine& line, Scene& scene) {
    if (!line.has("compare"))
        return;
    try {
        compareSpecies(scene.view, line.text("compare").split(','));
        for (const Comparison& comparison : scene.view.comparisons)
            physicsOf(comparison, scene.physics);
    } catch (const InputError& error) {
        throw InputError("--compare " + inQuotes(line.text("compare").toStdString()) + ": " +
                         error.message());
    }
}

} // namespace invmass
