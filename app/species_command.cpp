#include "app/command_line.h"
#include "app/commands.h"
#include "app/output.h"
#include "core/errors.h"
#include "core/text/strings.h"
#include "ui/common/text.h"

namespace invmass {

void runSpecies(const QStringList& arguments) {
    CommandLine line(
        "invmass species [TEXT]",
        phrase("Lists the species, or those that match a text, one a line: the name, the mass in "
               "GeV, the PDG number and other spellings, with tabs between them."),
        "invmass species neutrino");
    if (!line.parse(arguments, 1))
        return;
    const std::string wanted = line.file().toStdString();
    const std::vector<const SpeciesName*> found = searchSpecies(wanted);
    if (found.empty())
        throw InputError(phrase("no species matches %1; with no text, all are listed").arg(inQuotes(wanted)));
    line.warnLater(speciesWarning(wanted));
    QString text;
    for (const SpeciesName* entry : found) {
        const int sign = entry->name == entry->species->name ? 1 : -1;
        text += QStringList{qString(entry->name), qString(exactText(entry->species->mass)),
                            QString::number(sign * entry->species->pdgId), qString(entry->spellings)}
                    .join('\t') +
                '\n';
    }
    print(text);
}

} // namespace invmass
