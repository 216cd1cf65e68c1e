#pragma once

class QWidget;

namespace invmass {

enum class HelpPage { Shortcuts, Formulas, Erratum, About };

/// Opens the built-in help, or turns it to a page if it is open.
void showHelp(QWidget* parent, HelpPage page);

} // namespace invmass
