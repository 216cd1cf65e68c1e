#include "tests/support/scratch.h"
#include "tests/support/testing.h"
#include "tests/ui/board_scenes.h"
#include "ui/common/files.h"
#include "ui/export/figure_export.h"
#include "ui/figures/views.h"
#include "ui/language/language.h"
#include "ui/math/latex.h"
#include "ui/math/plain_symbols.h"
#include "ui/math/rounded.h"

#include <QProcess>
#include <QScopeGuard>
#include <QStandardPaths>

using namespace invmass;
using namespace invmass::test;

class LatexTest : public QObject {
    Q_OBJECT

private slots:
    void aLongRemarkTakesTwoRows() {
        Board board;
        board.write({.parts = {mathWords("as published, extended to more particles: "),
                               toDigits(1.206e-10, 4), mathWords(", better only by chance")},
                     .small = true});
        QCOMPARE(latexOf(board).count("&\\quad"), 2);
    }

    void itCompilesAndFitsAnA4Article() {
        if (QStandardPaths::findExecutable("pdflatex").isEmpty())
            QSKIP("pdflatex is not installed");
        const auto restore = qScopeGuard([] { setLanguage("en"); });
        QString body;
        int count = 0;
        for (Scene scene : scenesToWorkOut(150)) {
            setLanguage(languageCodes().at(++count % languageCodes().size()));
            scene.view.route = count % 2;
            scene.view.published = count % 4 > 1;
            FigureContext context;
            body += latexOf(buildFigure("working,formula,derivation", scene, context)) + "\\clearpage\n";
        }
        QVERIFY(std::ranges::all_of(body, [](QChar c) { return c.unicode() < 128; }));
        for (const char* size : {"10pt", "12pt"}) {
            const Scratch folder;
            writeFile(folder.filePath("all.tex"),
                      QString(R"(\documentclass[a4paper,%1]{article}\usepackage{amsmath}\begin{document})")
                              .arg(size)
                              .toUtf8() +
                          body.toUtf8() + R"(\end{document})");
            QProcess latex;
            latex.setWorkingDirectory(folder.path());
            latex.start("pdflatex", {"-draftmode", "-interaction=nonstopmode", "-halt-on-error", "all.tex"});
            QVERIFY(latex.waitForFinished(120'000));
            const QString log = latex.readAllStandardOutput();
            QVERIFY2(latex.exitCode() == 0, qPrintable(log.right(600)));
            QVERIFY2(!log.contains("Overfull"), qPrintable(log.mid(log.indexOf("Overfull"), 1500)));
        }
    }
};

REGISTER_TEST(LatexTest)
#include "test_latex.moc"
