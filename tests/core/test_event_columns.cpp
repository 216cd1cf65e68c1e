#include "core/events/study/cut_columns.h"
#include "core/kinematics/random.h"
#include "core/text/strings.h"
#include "tests/core/event_tables.h"
#include "tests/support/testing.h"

#include <numbers>

using namespace invmass;
using namespace invmass::test;

/// Saying what a column is, and accounting for all that a file holds.
class EventColumnsTest : public QObject {
    Q_OBJECT

    using Row = std::function<std::vector<double>(const ThreeVector& momentum, double energy)>;
    static constexpr double degree = std::numbers::pi / 180;
    const double m_mass = speciesNamed("kaon").mass;
    std::vector<std::array<ThreeVector, 2>> m_pairs;

    static std::vector<double> xyz(const ThreeVector& p, double /*energy*/) { return {p.x(), p.y(), p.z()}; }
    static double theta(const ThreeVector& p) { return std::acos(p.z() / p.norm()); }
    static double phi(const ThreeVector& p) { return std::atan2(p.y(), p.x()); }
    static Row collider(double angleUnit) {
        return [=](const ThreeVector& p, double) {
            return std::vector{p.head<2>().norm(), std::asinh(p.z() / p.head<2>().norm()),
                               phi(p) / angleUnit};
        };
    }
    static ReadOptions kaons(const std::vector<std::string>& renames = {}) {
        ReadOptions options{{findSpecies("kaon")}};
        std::ranges::transform(renames, std::back_inserter(options.columns), parseRename);
        return options;
    }

    [[nodiscard]] QByteArray table(QByteArray text, const Row& cells = xyz) const {
        for (const auto& pair : m_pairs) {
            QByteArrayList row;
            for (const ThreeVector& momentum : pair) {
                for (const double value : cells(momentum, std::hypot(momentum.norm(), m_mass)))
                    row << QByteArray::number(value, 'g', 12);
            }
            text += '\n' + row.join(',');
        }
        return text + '\n';
    }

    [[nodiscard]] bool givesTheMasses(const QByteArray& text, const ReadOptions& options = kaons()) const {
        const EventStudy study = studyOf(text, options);
        bool agrees = study.size() == std::ssize(m_pairs);
        for (Eigen::Index i = 0; agrees && i < study.size(); ++i) {
            const auto& [a, b] = m_pairs[i];
            const double energy = std::hypot(a.norm(), m_mass) + std::hypot(b.norm(), m_mass);
            agrees =
                std::abs(study.exactMasses()[i] - std::sqrt(energy * energy - (a + b).squaredNorm())) < 1e-8;
        }
        return agrees;
    }
    static QString refusal(const QByteArray& text, const ReadOptions& options = kaons()) {
        return refusalOf([&] { readTable(text, options); });
    }
    static QString warnings(const QByteArray& text, const ReadOptions& options = kaons()) {
        return QString::fromStdString(joined(readTable(text, options).warnings));
    }

private slots:
    void initTestCase() {
        Random random(20);
        m_pairs.resize(20);
        for (auto& pair : m_pairs) {
            for (ThreeVector& momentum : pair)
                momentum = {random.gaussian(), random.gaussian(), random.gaussian()};
        }
    }

    void renamesComeBeforeAnyGuess() {
        const ReadOptions byPlace = kaons({"#1=px1", "#2=py1", "#3=pz1", "#4=px2", "#5=py2", "#6=pz2"});
        for (const char* header :
             {"", "a,a,a,a,a,a", "A title, with px py pz\nα,β,γ,δ,ε,ζ", "px,py,pz,px,py,pz"})
            QVERIFY2(givesTheMasses(table(header), byPlace), header);
        QVERIFY(
            givesTheMasses(table("px1,py1,pz1,Längs,px2,py2"), kaons({"px2=py2", "py2=pz2", "LäNGS=px2"})));
        const Row inMeV = [](const ThreeVector& p, double) { return xyz(1000 * p, 0); };
        QVERIFY(givesTheMasses(table("x [MeV],py1,pz1,px2,py2,pz2", inMeV), kaons({"x [MeV]=px1"})));
        QVERIFY(givesTheMasses(table("x [GeV],py1,pz1,px2,py2,pz2", inMeV), kaons({"x [GeV]=px1 [MeV]"})));
        const QByteArray plain = table("px1,py1,pz1,px2,py2,pz2");
        VERIFY_CONTAINS(refusal(plain, kaons({"px9=px1"})), "there is no column");
        VERIFY_CONTAINS(refusal(plain, kaons({"px1=a", "#1=b"})), "two meanings");
        VERIFY_CONTAINS(refusal(plain, kaons({"pz2="})), "has no pz column");
        VERIFY_CONTAINS(refusal(table("a,a,a,a,a,a"), kaons({"a=px1"})), "#1");
    }

    void sizeAndTwoAnglesGiveAMomentum() {
        const Row byEnergy = [](const ThreeVector& p, double energy) {
            return std::vector{energy, theta(p), phi(p)};
        };
        for (const char* header : {"E1,theta1,phi1,E2,theta2,phi2", "E_e,θ_e,φ_e,E_p,θ_p,φ_p"})
            QVERIFY2(givesTheMasses(table(header, byEnergy)), header);
        const Row inDegrees = [](const ThreeVector& p, double) {
            return std::vector{p.norm(), theta(p) / degree, phi(p) / degree};
        };
        QVERIFY(givesTheMasses(table("a_P,a_theta (°),a_phi (°),b_P,b_theta (°),b_phi (°)", inDegrees)));
        VERIFY_CONTAINS(refusal(table("p1,theta1,phi1 [deg],p2,theta2,phi2 [deg]", inDegrees)), "beyond π");
        // The energies must not pass for those of photons.
        QVERIFY(!allKnown(hypothesesOf(readTable(table("E1,theta1,phi1,E2,theta2,phi2", byEnergy)))));
        const EventStudy tooHeavy =
            studyOf(table("E1,theta1,phi1,E2,theta2,phi2", byEnergy), {{findSpecies("Z")}});
        QVERIFY(tooHeavy.size() == 0 && tooHeavy.table().skipped.count == m_pairs.size());
    }

    void noUnitInAHeadingIsIgnored() {
        QVERIFY(givesTheMasses(table("pt1,eta1,phi1 [mrad],pt2,eta2,phi2_mrad", collider(1e-3))));
        QVERIFY(givesTheMasses(table("pt1,eta1,phi1,pt2,eta2,phi2\nGeV,1,mrad,GeV,1,mrad", collider(1e-3))));
        for (const char* header :
             {"pt1,eta1,phi1 (gon),pt2,eta2,phi2 (gon)", "pt1,eta1,phi1,pt2,eta2,phi2\nGeV,,gon,GeV,,gon",
              "pt1,eta1 [deg],phi1,pt2,eta2,phi2", "pt1,eta1,phi1 [GeV],pt2,eta2,phi2"})
            VERIFY_CONTAINS(refusal(table(header, collider(1))), "has the unit");
        VERIFY_CONTAINS(
            refusal(table("pt1,eta1,w (gon),pt2,eta2,phi2", collider(1)), kaons({"w (gon)=phi1"})), "gon");
        for (const char* header : {"a_px [Ns],a_py [Ns],a_pz [Ns],b_px [Ns],b_py [Ns],b_pz [Ns]",
                                   "a_px (100 MeV),a_py,a_pz,b_px,b_py,b_pz",
                                   "px1,py1,pz1,px2,py2,pz2\n[Ns],[Ns],[Ns],[Ns],[Ns],[Ns]"})
            VERIFY_CONTAINS(refusal(table(header)), "unknown unit");
        QVERIFY(givesTheMasses(table("px (a),py (a),pz (a),px (b),py (b),pz (b)")));
        QVERIFY(givesTheMasses(table("px1MeV,py1MeV,pz1MeV,px2MeV,py2MeV,pz2MeV",
                                     [](const ThreeVector& p, double) { return xyz(1000 * p, 0); })));
    }

    void unitInARemarkCounts() {
        const Row inMeV = [](const ThreeVector& p, double) { return xyz(1000 * p, 0); };
        const QByteArray header = "px1,py1,pz1,px2,py2,pz2";
        for (const QByteArray& top :
             QByteArrayList{"Impulse in MeV/c\n" + header, "# 7 TeV\n# units: MeV\n" + header,
                            header + "\n# momenta [MeV]", "# momenta in mega-electron volts\n" + header,
                            "Impulse in Megaelektronenvolt\n" + header})
            QVERIFY2(givesTheMasses(table(top, inMeV)), top);
        for (const QByteArray title :
             {"# CMS at 7 TeV, pt > 500 MeV\n", "# sqrt(s) [TeV] = 13\n", "Masses in GeV\n"})
            QVERIFY2(givesTheMasses(table(title + header)), title);
        for (const QByteArray title :
             {"# masses in MeV\n", "momenta in GeV, energies in MeV\n", "# in units of 100 MeV\n"})
            VERIFY_CONTAINS(refusal(table(title + header)), "names a unit");
        ReadOptions inGeV = kaons();
        inGeV.unit = MomentumUnit::GeV;
        VERIFY_CONTAINS(warnings(table("# momenta in MeV\n" + header), inGeV), "though the file");
        QVERIFY(givesTheMasses(table("# angles in degrees\npt1,eta1,phi1,pt2,eta2,phi2", collider(degree))));
        VERIFY_CONTAINS(refusal(table("# angles in mrad\npt1,eta1,phi1,pt2,eta2,phi2", collider(1))),
                        "unit of angle");
    }

    void moreAboutAParticleIsNoFurtherParticle() {
        const Row withMore = [](const ThreeVector& p, double) {
            return std::vector{p.x(), p.y(), p.z(), p.y() / 7, p.z() / 9, 0.3 - p.x()};
        };
        const auto header = [](const QString& plain, const QString& more, const QStringList& names) {
            QStringList headings;
            for (const QString& name : names) {
                for (const QString& pattern : {plain, more}) {
                    for (const char* field : {"px", "py", "pz"})
                        headings << pattern.arg(field, name);
                }
            }
            return headings.join(',').toUtf8();
        };
        for (const QByteArray& names :
             {header("%1%2", "%1Err%2", {"1", "2"}), header("%1%2", "sigma_%1%2", {"1", "2"}),
              header("%2_%1", "%2_Ruhesystem_%1", {"K", "pi"}), header("%2_%1", "%2Err_%1", {"K", "pi"})})
            VERIFY_CONTAINS(refusal(table(names, withMore)), "again, such as");
        ReadOptions chosen = kaons();
        chosen.particles = {"1", "2"};
        QVERIFY(givesTheMasses(table(header("%1%2", "%1%2_err", {"1", "2"}), withMore), chosen));
        for (const QStringList& names :
             {QStringList{"p", "pi", "K", "pi_soft"}, {"b", "b_bar", "mu", "mu2"}}) {
            const QByteArray four = header("%2_%1", "%2_%1", names);
            QByteArrayList headings = four.split(',');
            for (int i = 0; i < 4; ++i)
                headings.remove(qsizetype{3} * i, 3);
            QCOMPARE(readTable(table(headings.join(','), withMore), kaons()).particles.size(), 4U);
        }
    }

    void valuesShowARepeatThatNamesDoNot() {
        const auto beside = [this](QByteArray text,
                                   const std::function<ThreeVector(ThreeVector, int)>& more) {
            for (const auto& [a, b] : m_pairs) {
                QByteArrayList row;
                for (const ThreeVector& momentum :
                     {a, b, more(a.cwiseProduct(b), 1), more(a.cwiseProduct(b), -1)}) {
                    for (const double value : momentum)
                        row << QByteArray::number(value, 'g', 12);
                }
                text += '\n' + row.join(',');
            }
            return text + '\n';
        };
        const QByteArray header = "a_px1,a_py1,a_pz1,a_px2,a_py2,a_pz2,b_px1,b_py1,b_pz1,b_px2,b_py2,b_pz2";
        const QByteArray atRest =
            beside(header, [](const ThreeVector& p, int sign) { return ThreeVector(sign * p); });
        const QByteArray errors = beside(header, [](const ThreeVector& p, int sign) {
            return ThreeVector((p.array() + sign).abs() / 50);
        });
        ReadOptions chosen = kaons();
        chosen.particles = {"a1", "a2"};
        for (const QByteArray& text : {atRest, errors}) {
            VERIFY_CONTAINS(refusal(text), R"("b1" may be those of "a1" again)");
            QVERIFY(givesTheMasses(text, chosen));
        }
        const QByteArray four = beside(header, [](const ThreeVector& p, int sign) {
            return ThreeVector(sign * p.y(), p.z(), 0.3 - sign * p.x());
        });
        QCOMPARE(readTable(four, kaons()).particles.size(), 4U);
    }

    void codesThatContradictTheEnergiesAreNotUsed() {
        const auto withCode = [](double code) -> Row {
            return [=](const ThreeVector& p, double energy) {
                return std::vector{code, energy, p.x(), p.y(), p.z()};
            };
        };
        const QByteArray header = "pid1,E1,px1,py1,pz1,pid2,E2,px2,py2,pz2";
        // GEANT3 calls the kaons 11 and 12.
        for (const double code : {11, 12}) {
            QVERIFY(givesTheMasses(table(header, withCode(code)), {}));
            VERIFY_CONTAINS(warnings(table(header, withCode(code)), {}), "pid1");
        }
        QCOMPARE(warnings(table(header, withCode(321)), {}), "");
        const Row massless = [](const ThreeVector& p, double) {
            return std::vector{321.0, p.norm(), p.x(), p.y(), p.z()};
        };
        QVERIFY(givesTheMasses(table(header, massless), {}));
    }

    void weightsAreMentioned() {
        const auto weighted = [](const char* weight) {
            return "mcWeight,px1,py1,pz1,px2,py2,pz2\n" + QByteArray(weight) + ",1,0,0,0,2,0\n";
        };
        VERIFY_CONTAINS(warnings(weighted("0.3")), "mcWeight");
        QCOMPARE(warnings(weighted("1.0")), "");
        QCOMPARE(warnings(weighted("0.3"), kaons({"mcWeight="})), "");
    }

    void repeatsAreFoundAcrossTheWholeFile() {
        constexpr int events = 30'000;
        QByteArray text = "Run,Event,place,px1,py1,pz1,px2,py2,pz2\n";
        for (int row = 0; row < 3 * events; ++row)
            text += QString("%1,%2,%3,1,0,0,0,2,0\n")
                        .arg(row < 2 * events ? 1 : 2)
                        .arg(row % events)
                        .arg(row)
                        .toUtf8();
        VERIFY_CONTAINS(warnings(text), "30,000 of the 90,000 rows");
        ReadOptions options = kaons();
        options.onePerEvent = true;
        options.keptColumns = {"place"};
        const EventStudy study = studyOf(text, options);
        QVERIFY(study.size() == 2L * events && study.table().warnings.empty());
        QCOMPARE(study.line(events), 2U * events + 2);
        QCOMPARE(study.keptValue(events, 0), 2.0 * events);
        VERIFY_CONTAINS(refusal(table("px1,py1,pz1,px2,py2,pz2"), options), "event numbers");
    }

    void cutsNameColumns() {
        const QByteArray text = "d xy [cm],M,kind,px1,py1,pz1,px2,py2,pz2\n"
                                "-0.5,7,GG,1,0,0,0,2,0\n0.1,8,GT,1,0,0,0,2,0\n,9,GG,1,0,0,0,2,0\n";
        const auto kept = [&](const char* expression) {
            const std::vector<Cut> cuts = parseCutsWithColumns(expression);
            ReadOptions options = kaons();
            options.keptColumns = columnsCutOn(cuts);
            return parseCutsWithColumns(cutExpression(cuts[0]))[0] == cuts[0]
                       ? withCuts(studyOf(text, options), cuts).size()
                       : -1;
        };
        QCOMPARE(kept("d xy [cm]<1"), 2);
        QCOMPARE(kept("0.2>|DXY|"), 1);
        QCOMPARE(kept("7<\"M\"<=9 && dxy>0"), 1);
        QCOMPARE(kept("M>7"), 0);
        VERIFY_CONTAINS(refusalOf([&] { kept("kind>1"); }), "does not hold one number");
        VERIFY_CONTAINS(refusalOf([&] { kept("dz>1"); }), "d xy [cm]");
        const EventTable grouped = readTable("event,iso,met,px,py,pz\n1,3,5,1,0,0\n1,4,5,0,2,0\n", kaons());
        QVERIFY(!grouped.columns[1].holdsNumbers && grouped.columns[2].holdsNumbers);
    }
};

REGISTER_TEST(EventColumnsTest)
#include "test_event_columns.moc"
