#pragma once

#include <QStringList>

// Each takes the arguments after the command's name, and throws InputError or FileError.
namespace invmass {

void runEval(const QStringList& arguments);
void runSweep(const QStringList& arguments);
void runPlot(const QStringList& arguments);
void runPage(const QStringList& arguments);
void runLessons(const QStringList& arguments);
void runProblems(const QStringList& arguments);
void runSpecies(const QStringList& arguments);
void runEvents(const QStringList& arguments);
void runWindow(const QStringList& arguments);

} // namespace invmass
