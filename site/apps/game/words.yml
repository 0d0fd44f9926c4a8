_version: 2
title: { en: Star Drift, de: Sternenflug }
motto: { en: Gather the light. Miss the rocks., de: Sammle das Licht. Meide die Felsen. }
launch: { en: Launch, de: Starten }
inventory: { en: Inventory, de: Inventar }
settings: { en: Settings, de: Einstellungen }
resume: { en: Resume, de: Weiter }
quit: { en: Main menu, de: Hauptmenü }
again: { en: Fly again, de: Noch einmal }
over: { en: Wrecked, de: Zerschellt }
section:
  game: { en: Game, de: Spiel }
  sound: { en: Sound, de: Ton }
  picture: { en: Picture, de: Bild }
language: { en: Language, de: Sprache }
difficulty:
  label: { en: Difficulty, de: Schwierigkeit }
  easy: { en: Easy, de: Leicht }
  normal: { en: Normal, de: Normal }
  hard: { en: Hard, de: Schwer }
volume: { en: Volume, de: Lautstärke }
menu_sounds: { en: Menu sounds, de: Menütöne }
brightness: { en: Brightness, de: Helligkeit }
hud_size: { en: HUD size, de: HUD-Größe }
motion: { en: Moving backdrop, de: Bewegter Hintergrund }
hull: { en: Hull, de: Rumpf }
score: { en: Score, de: Punkte }
best: { en: Best, de: Rekord }
stick:
  en: 'The track. Left and Right steer, Enter boosts and Escape pauses.'
  de: 'Die Strecke. Links und Rechts lenken, Enter gibt Schub, Escape pausiert.'
touch:
  en: 'Tap a side to steer, and the middle to boost.'
  de: 'Zum Lenken seitlich tippen, für Schub in die Mitte.'
slots: { en: '%{used} of %{all} slots used', de: '%{used} von %{all} Plätzen belegt' }
hint:
  choose: { en: Choose, de: Auswählen }
  back: { en: Back, de: Zurück }
  steer: { en: Steer, de: Lenken }
  boost: { en: Boost, de: Schub }
  pause: { en: Pause, de: Pause }
stat:
  armour: { en: Armour, de: Panzerung }
  speed: { en: Speed, de: Tempo }
  yield: { en: Yield, de: Ausbeute }
gear:
  deflector:
    name: { en: Deflector, de: Deflektor }
    story: { en: A heavy field that turns rocks aside., de: 'Ein schweres Feld, das Felsen ablenkt.' }
  thruster:
    name: { en: Thruster, de: Triebwerk }
    story: { en: 'Steady thrust, with no surprises.', de: Gleichmäßiger Schub ohne Überraschungen. }
  magnet:
    name: { en: Magnet, de: Magnet }
    story:
      en: Draws the last spark from each crystal.
      de: Zieht den letzten Funken aus jedem Kristall.
  drone:
    name: { en: Drone, de: Drohne }
    story:
      en: Patches the hull and sweeps up splinters.
      de: Flickt den Rumpf und sammelt Splitter ein.
  burner:
    name: { en: Burner, de: Brenner }
    story:
      en: Very fast. It melts the plating a little.
      de: Sehr schnell. Die Panzerung schmilzt ein wenig.
  prism:
    name: { en: Prism, de: Prisma }
    story:
      en: 'Splits one crystal into many, and breaks easily.'
      de: Teilt einen Kristall in viele und bricht leicht.
  battery:
    name: { en: Battery, de: Batterie }
    story: { en: Spare power for the field and the engine., de: Reserve für das Feld und den Antrieb. }
  core:
    name: { en: Core, de: Kern }
    story: { en: 'Old, warm and good at everything.', de: 'Alt, warm und in allem gut.' }
