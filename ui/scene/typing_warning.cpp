#include "ui/scene/typing_warning.h"

#include "core/errors.h"
#include "core/kinematics/species_names.h"
#include "core/text/number_parser.h"
#include "core/text/number_warnings.h"
#include "ui/language/language.h"

namespace invmass {

QString typingWarning(const QString& text) {
    const std::string typed = text.toStdString();
    try {
        parseNumber(typed, Dimension::Energy);
    } catch (const InputError&) {
        return translated(speciesWarning(typed));
    }
    const bool commaIsUsual = withDecimalSign("0.5").contains(',');
    return translated(commaIsUsual || !milliWarning(typed).empty() ? milliWarning(typed)
                                                                   : commaWarning(typed));
}

} // namespace invmass
