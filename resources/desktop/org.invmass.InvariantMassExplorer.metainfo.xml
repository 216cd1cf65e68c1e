<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.invmass.InvariantMassExplorer</id>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <name>Invariant Mass Explorer</name>
  <summary>See how good the massless formula is</summary>
  <description>
    <p>
      Set the masses, energies and angles of particles with sliders, and watch their exact invariant mass
      beside the massless formula of collider physics and its corrections.
    </p>
    <p>
      It has lessons and a presentation mode for the classroom, reads CMS Open Data files, and exports its
      figures as PNG, PDF, SVG and CSV.
    </p>
  </description>
  <launchable type="desktop-id">org.invmass.InvariantMassExplorer.desktop</launchable>
  <provides>
    <binary>invmass</binary>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.0.0" date="2026-12-21"/>
  </releases>
</component>
