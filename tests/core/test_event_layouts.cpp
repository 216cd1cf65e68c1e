#include "tests/core/table_writer.h"

#include <cerrno>

using namespace invmass;
using namespace invmass::test;

/// Lists in cells, and one particle a row.
class EventLayoutsTest : public QObject {
    Q_OBJECT

    /// Of 1, 2, 3, 4, 1… muons.
    static std::vector<std::vector<Body>> muonEvents(int count) {
        Random random(2);
        std::vector<std::vector<Body>> events(count);
        for (int i = 0; i < count; ++i) {
            for (int particle = 0; particle <= i % 4; ++particle)
                events[i].push_back(flying(massNamed("muon"), random.uniform(5, 80), random));
        }
        return events;
    }
    static std::optional<double> pairMass(const std::vector<Body>& event, std::size_t other) {
        return other < event.size() ? std::optional((event[0] + event[other]).mass) : std::nullopt;
    }
    static WrittenTable listTable(const QString& whole, const QString& item, const QString& joint,
                                  std::size_t other) {
        WrittenTable table("n,Muon_pt,Muon_eta,Muon_phi");
        for (const auto& event : muonEvents(24)) {
            QByteArrayList cells{QByteArray::number(std::ssize(event))};
            for (const auto value : {&Body::pt, &Body::eta, &Body::phi}) {
                QStringList items;
                for (const Body& body : event)
                    items << item.arg((body.*value)(), 0, 'g', 12);
                cells << '"' + whole.arg(items.join(joint)).toUtf8() + '"';
            }
            table.add(cells, pairMass(event, other));
        }
        return table;
    }
    static WrittenTable rowTable(int count, std::size_t other) {
        WrittenTable table("entry,Muon_pt,Muon_eta,Muon_phi");
        int entry = 0;
        for (const auto& event : muonEvents(count)) {
            for (std::size_t i = 0; i < event.size(); ++i)
                table.add({QByteArray::number(entry), ptEtaPhi(event[i])},
                          i == 0 ? pairMass(event, other) : std::nullopt);
            ++entry;
        }
        return table;
    }

private slots:
    void listsAreReadAsPythonAndNumPyPrintThem() {
        VERIFY_MASSES(listTable("[%1]", "%1", ", ", 1));
        VERIFY_MASSES(listTable("[%1]", "%1", ",", 1));
        VERIFY_MASSES(listTable("(%1,)", "%1", ", ", 1));
        VERIFY_MASSES(listTable("[ %1 ]", "%1", "  ", 1));
        VERIFY_MASSES(listTable("[%1]", "%1", "\n ", 1));
        VERIFY_MASSES(listTable("array([%1], dtype=float32)", "%1", ", ", 1));
        VERIFY_MASSES(listTable("[%1]", "np.float64(%1)", ", ", 1));
    }

    void shortListIsAnAbsentParticle() {
        const WrittenTable table = listTable("[%1]", "%1", ", ", 2);
        const ReadOptions options{.particles = {"muon1", "muon3"}};
        VERIFY_MASSES(table, options);
        QCOMPARE(readTable(table.text, options).skipped.absent, 12U);
    }

    void listsOfUnequalLengthAndErrorCellsAreCounted() {
        WrittenTable table = listTable("[%1]", "%1", ", ", 1);
        const std::size_t skipped = readTable(table.text).skipped.count;
        table.text +=
            "2,\"[5, 6]\",\"[0.3, 1, 2]\",\"[1, 2]\"\n# a comment, with a comma!\n#DIV/0!,[5],[1],[1]\n";
        VERIFY_MASSES(table);
        QCOMPARE(readTable(table.text).skipped.count, skipped + 2);
    }

    void generatorRecordsGiveNoSilentlyWrongMass() {
        Random random(5);
        const double muon = massNamed("muon");
        WrittenTable withBeams("event,pid,px,py,pz");
        WrittenTable withParent("event,pid,px,py,pz");
        WrittenTable withMass("event,pt,eta,phi,M");
        for (int i = 0; i < 30; ++i) {
            const Body z = flying(91, 60, random);
            const auto [a, b] = decayed(z, muon, muon, random);
            const QByteArray number = QByteArray::number(i);
            withBeams.add({number, "2,0,0,130"}, z.mass);
            withBeams.add({number, "-2,0,0,-90"});
            QByteArrayList rows{"13," + xyz(a), "-13," + xyz(b)};
            for (const QByteArray& row : rows)
                withBeams.add({number, row});
            rows.insert(i % 3, "23," + xyz(z));
            for (const QByteArray& row : rows)
                withParent.add({number, row});
            withMass.add({number, ptEtaPhi(a), "91"}, z.mass);
            withMass.add({number, ptEtaPhi(b), "91"});
        }
        QVERIFY(questionsOn(withBeams.text).particles);
        VERIFY_MASSES(withBeams, {.particles = {"3", "4"}});
        VERIFY_CONTAINS(QString::fromStdString(readTable(withParent.text).warnings.at(0)),
                        "sum of the others");
        QCOMPARE(readTable(withMass.text).massColumn, "M");
        VERIFY_MASSES(withMass, asMuons());
    }

    void unsignedTypeGivesSpeciesButNoCharge() {
        const EventStudy study = studyOf("lep_pt,lep_eta,lep_phi,lep_type\n"
                                         "\"[1, 1]\",\"[0, 0]\",\"[0, 3.141592653589793]\",\"[13, 13]\"\n");
        VERIFY_RELATIVE(study.exactMasses()[0], 2 * std::hypot(1, massNamed("muon")), 1e-14);
        QVERIFY(!study.table().hasCharges);
    }

    void rowsAreGroupedAcrossChunks() {
        const WrittenTable table = rowTable(16'000, 1);
        QVERIFY(table.text.size() > 3 << 19);
        VERIFY_MASSES(table);
        VERIFY_MASSES(rowTable(40, 3), {.particles = {"Muon1", "Muon4"}});
    }

    void rowsThatCannotBeGroupedAreRefused() {
        const auto refusal = [](const QByteArray& rows) {
            return refusalOf([&] { readTable("event,pt,eta,phi\n" + rows, asMuons()); });
        };
        VERIFY_CONTAINS(refusal("1,5,0,0\n2,5,0,1\n1,5,0,2\n2,5,1,0\n"), "sort it by column");
        VERIFY_CONTAINS(refusal("1.00791E+09,5,0,0\n1.00791E+09,5,0,1\n"), "lost its last digits");
        VERIFY_CONTAINS(refusal("1,5,0,0\n2,5,0,1\n"), "one particle");
    }

    void quotedCellStaysWholeOverManyLines() {
        const QByteArray remark = '"' + QByteArray("9,9,9,9,9,9,x\n").repeated(500) + '"';
        const EventStudy study = studyOf(
            "px1,py1,pz1,px2,py2,pz2,remark\n1,0,0,-1,0,0," + remark + "\n2,0,0,-2,0,0,x\n", asMuons());
        QCOMPARE(study.size(), 2);
        QCOMPARE(study.line(1), 503U);
        QCOMPARE(study.table().skipped.count, 0U);
    }

    void otherEventFormatsAreNamed() {
        const auto refusal = [](const QByteArray& bytes) { return refusalOf([&] { readTable(bytes); }); };
        VERIFY_CONTAINS(refusal("<LesHouchesEvents version=\"3.0\">\n<init>\n"), "Les Houches");
        VERIFY_CONTAINS(refusal("\nHepMC::Version 3.02.05\nHepMC::Asciiv3-START_EVENT_LISTING\n"), "HepMC");
        VERIFY_CONTAINS(refusal("\x89HDF\r\n\x1a\n...."), "HDF5");
    }

    void readErrorThatLooksLikeTheEndIsReported() {
        // As libc++'s file buffer behaves.
        struct FailingBuffer : std::stringbuf {
            using std::stringbuf::stringbuf;
            int_type underflow() override {
                const int_type next = std::stringbuf::underflow();
                if (next == traits_type::eof())
                    errno = EIO;
                return next;
            }
        } buffer("px1,py1,pz1,px2,py2,pz2\n1,0,0,-1,0,0\n");
        std::istream input(&buffer);
        VERIFY_CONTAINS(refusalOf<FileError>([&] { readEvents(input, 0, asMuons()); }), "reading failed");
    }

    void studyStopsWhenCancelled() {
        const auto table = std::make_shared<const EventTable>(readTable(rowTable(8, 1).text));
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 EventStudy(table, hypothesesOf(*table), false, [] { return false; }));
    }
};

REGISTER_TEST(EventLayoutsTest)
#include "test_event_layouts.moc"
