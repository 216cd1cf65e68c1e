#include "tests/app/program.h"

using namespace invmass::test;

/// Bad input, limits, full disks and kills.
class FailuresTest : public QObject {
    Q_OBJECT

    static QString memoryCap() {
        // AddressSanitizer reserves terabytes of address space, and Windows has no ulimit.
#if defined(__SANITIZE_ADDRESS__) || defined(Q_OS_WIN)
        return {};
#elif defined(__has_feature)
        return __has_feature(address_sanitizer) ? "" : "ulimit -v 1048576";
#else
        return "ulimit -v 1048576";
#endif
    }

    static QStringList writingCommands() {
        return {"plot -o old.png",
                "plot -o old.pdf",
                "plot -o old.svg",
                "plot -o old.csv",
                "plot --animate eta1 --frames 2 --size 800x500 -o old.gif",
                "sweep --axis eta -o old.csv",
                "events --simulate Z -o old.csv",
                "eval --lesson five-particles --save-scene old.json"};
    }

private slots:
    void badInputIsNamed_data() {
        QTest::addColumn<QString>("reason");
        const auto row = [](const QString& arguments, const char* reason) {
            QTest::newRow(qPrintable(arguments)) << reason;
        };
        row("eval" + QString(" -p m=1,E=2").repeated(13), "1 to 12");
        row("eval -p m=2,E=1", "below the mass");
        row("eval -p m=0,E=2e12", "1e12");
        row("eval -p m=0,E=1,eta=20.5", "20.5");
        row("eval -p muon,pt=5,theta=0", "along the beam");
        row("eval --parent phi,p=1 --daughters proton,pion", "heavier");
        row("eval --parent phi,p=1 --daughters kaon", "two daughters");
        row("eval --parent phi,p=1", "go together");
        row("eval --decay-angle 1", "need a decay");
        row("sweep --axis decay-angle --to 200deg", "180deg");
        row("sweep --axis parent-momentum --lesson five-particles", "two particles");
        row("eval -p m=1,E=2 --lesson boost", "only one of");
        row("eval --lesson nothing", "z-to-muons");
        row("eval --scene big.json", "1 MiB");
        row("eval --frobnicate", "frobnicate");
        row("eval stray", "stray");
        row("evaluate", "neither a file nor a command");
        row("sweep -o old.csv", "--axis");
        row("sweep --axis eta --points 1000001 -o old.csv", "1000001");
        row("sweep --axis eta --to 21 -o old.csv", "21");
        row("sweep --axis eta -o old.png", "use plot");
        row("sweep --axis eta --vary 3", "--vary");
        row("sweep --axis eta --hold mass", "mass");
        row("sweep --axis m-over-e --log --from 0", "--log");
        row("sweep --axis m-over-e --hold pt --to 1", "infinite mass");
        row("plot", "-o");
        row("plot -o old.jpg", ".png");
        row("plot --view nothing -o old.png", "overview");
        row("plot --size 16385x100 -o old.png", "16384");
        row("plot --size 100x100in -o old.png", "16384");
        row("plot --size 201x100in -o old.pdf", "200 inches");
        row("plot --style fancy -o old.png", "paper");
        row("plot --hide grid,gird -o old.png", "gird");
        row("plot --hide grid --show grid -o old.png", "both");
        row("plot --font-size 0 -o old.png", "1 to 500");
        row("plot --font-size 40 --size 86x65mm -o old.png", "no room");
        row("plot --x-range 0,1 -o old.png", "mass-eta");
        row("plot --view boost --x-range 2,1 -o old.png", "above the first");
        row("plot --view boost --x-range 2 -o old.png", "two numbers");
        row("plot --view terms-eta --y-range 0,1 -o old.png", "logarithmic");
        row("plot --view side-view --x-range 0,1 -o old.png", "no such axis");
        row("plot -o old.gif", "--animate");
        row("plot --frames 3 -o old.png", "--animate");
        row("plot --animate eta3 -o old.gif", "eta2");
        row("plot --animate eta1 --frames 1001 -o old.gif", "1000");
        row("plot --animate eta1 --to 21 -o old.gif", "21");
        row("plot --animate eta1 --from 1 --to 1 -o old.gif", "another value");
        row("plot --animate eta1 -o old.csv", ".gif");
        row("plot --size big -o old.png", "big");
        row("plot --dpi 0 -o old.png", "dpi");
        row("events", "--simulate");
        row("events --simulate Z --count 20000001", "20000001");
        row("events --simulate W", "Jpsi");
        row("events pairs.csv -o old.csv", "--species");
        row("events pairs.csv --species muon -o pairs.csv", "being read");
        row("events long.csv --species muon", "64 KiB");
    }
    void badInputIsNamed() {
        QFETCH(QString, reason);
        Program program;
        program.shellSetUp = memoryCap();
        const QByteArray pairs = "px1,py1,pz1,px2,py2,pz2\n1,2,3,4,5,6\n";
        for (const char* name : {"old.csv", "old.png"})
            program.folder.write(name, "earlier");
        program.folder.write("pairs.csv", pairs);
        program.folder.write("long.csv", pairs + QByteArray(70'000, '1'));
        program.folder.write("big.json", QByteArray((1 << 20) + 1, ' '));
        const QStringList before = program.folder.names();
        const Outcome outcome = program.run(QTest::currentDataTag());
        QCOMPARE(outcome.status, 2);
        VERIFY_CONTAINS(outcome.errors, reason);
        QCOMPARE(outcome.errors.count('\n'), 1);
        QCOMPARE(outcome.output, "");
        QCOMPARE(program.folder.names(), before);
        QCOMPARE(program.folder.read("old.csv") + program.folder.read("old.png"), "earlierearlier");
    }

    void tooManyEventsAreRefusedWithinAGibibyte() {
        Program program;
        program.shellSetUp = memoryCap();
        program.folder.write("many.csv", "pt1,eta1,phi1,pt2,eta2,phi2\n" +
                                             QByteArray("1,0,0,1,0,2\n").repeated(20'000'001));
        const Outcome outcome = program.run("events many.csv --species muon");
        VERIFY_CONTAINS(outcome.errors, "20 million");
        QCOMPARE(outcome.status, 2);
    }

    void aPictureThatDoesNotFitInMemoryIsRefused() {
        if (memoryCap().isEmpty())
            QSKIP("memory cannot be capped here");
        // The first does not fit at all. The second does, but not together with its indexed copy.
        for (const char* arguments : {"plot --size 16384x16384 -o p.png",
                                      "plot --size 14000x14000 --animate eta1 --frames 2 -o p.gif"}) {
            Program program;
            program.shellSetUp = memoryCap();
            const Outcome outcome = program.run(arguments);
            VERIFY_CONTAINS(outcome.errors, "not enough memory");
            QCOMPARE(outcome.status, 1);
            QCOMPARE(program.folder.names(), QStringList());
        }
    }

    void aPictureThatOnlyJustFitsIsDrawnOrRefused() {
        if (memoryCap().isEmpty())
            QSKIP("memory cannot be capped here");
        // In MiB. The picture takes 244, and the search ends where next to nothing is left beside it.
        for (int low = 256, high = 512; high - low > 4;) {
            const int cap = (low + high) / 2;
            Program program;
            program.shellSetUp = QString("ulimit -v %1").arg(1024 * cap);
            const Outcome outcome = program.run("plot --view mass-eta --size 8000x8000 -o p.png");
            QVERIFY2(outcome.status == 0 ||
                         (outcome.status == 1 && outcome.errors.contains("not enough memory")),
                     qPrintable(program.shellSetUp + ": " + outcome.errors));
            (outcome.status == 0 ? high : low) = cap;
        }
    }

    void missingFilesAndFoldersExitWithOne() {
        const Program program;
        for (const char* arguments : {"eval --scene absent.json", "events absent.csv", "absent.json",
                                      "plot -o absent/a.png", "sweep --axis eta -o absent/a.csv"}) {
            const Outcome outcome = program.run(arguments);
            VERIFY_CONTAINS(outcome.errors, "absent");
            QCOMPARE(outcome.status, 1);
        }
    }

    void withNoDisplayTheWindowPointsToPlot() {
        SKIP_ON_WINDOWS("there is always a display");
        const Outcome outcome = Program().run("");
        VERIFY_CONTAINS(outcome.errors, "invmass plot");
        QCOMPARE(outcome.status, 1);
    }

    void fullDiskHarmsNothing() {
        SKIP_ON_WINDOWS("there is no ulimit");
        for (const QString& arguments : writingCommands()) {
            Program program;
            program.shellSetUp = "trap '' XFSZ; ulimit -f 1";
            const QString name = arguments.section(' ', -1);
            program.folder.write(name, "earlier");
            const Outcome outcome = program.run(arguments);
            QVERIFY2(outcome.status == 1 && outcome.errors.contains("cannot write " + name),
                     qPrintable(arguments + ": " + outcome.errors));
            QCOMPARE(program.folder.read(name), "earlier");
            QCOMPARE(program.folder.names(), QStringList{name});
        }
    }

    void killInTheMiddleOfAWriteHarmsNothing() {
        SKIP_ON_WINDOWS("there is no ulimit");
        for (const QString& arguments : writingCommands()) {
            Program program;
            // The signal kills the program once it has written its first block.
            program.shellSetUp = "ulimit -c 0; ulimit -f 1";
            const QString name = arguments.section(' ', -1);
            program.folder.write(name, "earlier");
            QCOMPARE(program.run(arguments).status, -1);
            QCOMPARE(program.folder.read(name), "earlier");
        }
    }

    void outputThatTheShellOpenedIsAddedTo() {
        if (!QFileInfo::exists("/dev/fd/1"))
            QSKIP("there is no /dev/fd, as on Windows or with no /proc");
        for (const auto& [redirection, arguments] : {std::pair{">>", "sweep --axis eta -o /dev/stdout"},
                                                     {"2>>", "sweep --axis eta -o /dev/stderr"},
                                                     {"7>>", "eval --save-scene /dev/fd/7"},
                                                     {">>", "plot -o link.svg"}}) {
            Program program;
            program.shellSetUp = QString("ln -s /dev/stdout link.svg; exec %1 log.txt").arg(redirection);
            program.folder.write("log.txt", "earlier\n");
            QCOMPARE(program.run(arguments).status, 0);
            const QByteArray log = program.folder.read("log.txt");
            QVERIFY2(log.startsWith("earlier\n") && log.size() > 500, arguments);
        }
    }

    void readOnlyFolderHarmsNothing() {
        SKIP_ON_WINDOWS("a folder cannot be read-only");
        const Program program;
        program.folder.write("old.svg", "earlier");
        QFile::setPermissions(program.folder.path(), QFile::ReadOwner | QFile::ExeOwner);
        const bool isBound = !QFileInfo(program.folder.path()).isWritable();
        const Outcome outcome = program.run("plot -o old.svg");
        QFile::setPermissions(program.folder.path(), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        if (!isBound)
            QSKIP("permissions do not bind this user");
        QCOMPARE(outcome.status, 1);
        QCOMPARE(program.folder.read("old.svg"), "earlier");
    }
};

REGISTER_TEST(FailuresTest)
#include "test_failures.moc"
