#pragma once

#include <QStringList>

// What differs between systems about arguments, the console and error messages.
namespace invmass {

/// The arguments after the program's name. Throws InputError if one is not Unicode.
QStringList programArguments(int argc, char** argv);

/// Makes standard output and error pass UTF-8 unchanged, until the program ends.
void prepareTerminal();

/// Closes a console that Windows opened only because the program was double-clicked. From then on, an
/// error that has nowhere to be printed is shown in a box.
void leaveOwnConsole();

void reportError(const QString& message);

/// On standard error, if that is a terminal. At 100 the line is cleared.
void showProgress(int percent);

} // namespace invmass
