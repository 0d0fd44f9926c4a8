_version: 2
game:
  title: { en: Star Drift, de: Sternenflug, uk: Зоряний шлях, ja: スタードリフト, ar: رحلة النجوم }
  play: { en: Play, de: Spielen, uk: Грати, ja: プレイ, ar: العب }
  options: { en: Options, de: Optionen, uk: Параметри, ja: 設定, ar: الخيارات }
  language: { en: Language, de: Sprache, uk: Мова, ja: 言語, ar: اللغة }
  hint:
    en: Use the arrows or a gamepad
    de: Pfeiltasten oder Gamepad verwenden
    uk: Керуйте стрілками або геймпадом
    ja: 矢印キーまたはゲームパッドで操作
    ar: استخدم الأسهم أو يد التحكم
  hangar: { en: Hangar, de: Hangar, uk: Ангар, ja: 格納庫, ar: الحظيرة }
  shields: { en: Shields, de: Schilde, uk: Щити, ja: シールド, ar: الدروع }
  speed: { en: Speed, de: Tempo, uk: Швидкість, ja: 速度, ar: السرعة }
  launch: { en: Launch, de: Starten, uk: Злетіти, ja: 発進, ar: انطلق }
  back: { en: Back, de: Zurück, uk: Назад, ja: 戻る, ar: رجوع }
  music: { en: Music, de: Musik, uk: Музика, ja: 音楽, ar: الموسيقى }
  effects: { en: Effects, de: Effekte, uk: Ефекти, ja: 効果音, ar: المؤثرات }
  subtitles: { en: Subtitles, de: Untertitel, uk: Субтитри, ja: 字幕, ar: الترجمة }
  flights:
    one: { en: One flight, de: Ein Flug, uk: '%{count} політ', ar: رحلة واحدة }
    few: { uk: '%{count} польоти', ar: '%{count} رحلات' }
    other:
      {
        en: '%{count} flights',
        de: '%{count} Flüge',
        uk: '%{count} польотів',
        ja: '飛行 %{count} 回',
        ar: '%{count} رحلة',
      }
