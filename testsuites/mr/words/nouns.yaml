# The noun paradigms, each by its plural, ergative and plural dative.
# Model-written and model-labelled.
version: 1
language: mr

tests:
  Like देव:
    start: वाघ+noun+masc
    forms:
      +pl+nom: वाघ
      +erg: वाघाने
      +pl+dat: [वाघांना, ...]
    reject: [वाघने]

  Like दिवस:
    start: दिवस+noun+masc
    forms:
      +pl+nom: दिवस
      +erg: दिवसाने
      +pl+dat: [दिवसांना, ...]
    reject: [दिवसे]

  Like घोडा:
    start: आंबा+noun+masc
    forms:
      +pl+nom: आंबे
      +erg: आंब्याने
      +pl+dat: [आंब्यांना, ...]
    reject: [आंबाने]

  Like मासा:
    start: ससा+noun+masc
    forms:
      +pl+nom: ससे
      +erg: सशाने
      +pl+dat: [सशांना, ...]
    reject: [सस्याने]

  Like राजा:
    start: रुपया+noun+masc
    forms:
      +pl+nom: रुपये
      +erg: रुपयाने
      +pl+dat: [रुपयांना, ...]
    reject: [रुपय्याने]

  Like काका:
    start: मामा+noun+masc
    forms:
      +pl+nom: मामा
      +erg: मामाने
      +pl+dat: [मामांना, ...]
    reject: [माम्याने]

  Like मुलगा:
    start: मुलगा+noun+masc
    forms:
      +pl+nom: [मुलगे, मुले]
      +erg: मुलाने
      +pl+dat: [मुलांना, ...]
    reject: [मुलगाने]

  Like माळी:
    start: शेतकरी+noun+masc
    forms:
      +pl+nom: शेतकरी
      +erg: शेतकऱ्याने
      +pl+dat: [शेतकऱ्यांना, ...]
    reject: [शेतकरीने]

  Like प्रवासी:
    start: रहिवासी+noun+masc
    forms:
      +pl+nom: रहिवासी
      +erg: रहिवाशाने
      +pl+dat: [रहिवाशांना, ...]
    reject: [रहिवास्याने]

  Like कवी:
    start: खेळाडू+noun+masc
    forms:
      +pl+nom: खेळाडू
      +erg: खेळाडूने
      +pl+dat: [खेळाडूंना, ...]
    reject: [खेळाड्याने]

  Like शिपाई:
    start: जावई+noun+masc
    forms:
      +pl+nom: जावई
      +erg: जावयाने
      +pl+dat: [जावयांना, ...]
    reject: [जावईने]

  Like भाऊ:
    start: भाऊ+noun+masc
    forms:
      +pl+nom: भाऊ
      +erg: भावाने
      +pl+dat: [भावांना, ...]
    reject: [भाऊाने]

  Like नातू:
    start: विंचू+noun+masc
    forms:
      +pl+nom: विंचू
      +erg: विंचवाने
      +pl+dat: [विंचवांना, ...]
    reject: [विंच्याने]

  Like गहू:
    start: गहू+noun+masc
    forms:
      +pl+nom: गहू
      +erg: गव्हाने
      +pl+dat: [गव्हांना, ...]
    reject: [गहवाने]

  Like वाटसरू:
    start: वाटसरू+noun+masc
    forms:
      +pl+nom: वाटसरू
      +erg: वाटसराने
      +pl+dat: [वाटसरांना, ...]
    reject: [वाटसऱ्याने]

  Like माणूस:
    start: माणूस+noun+masc
    forms:
      +pl+nom: [माणूस, माणसे]
      +erg: माणसाने
      +pl+dat: [माणसांना, ...]
    reject: [माणूसने]

  Like कापूस:
    start: बेडूक+noun+masc
    forms:
      +pl+nom: बेडूक
      +erg: बेडकाने
      +pl+dat: [बेडकांना, ...]
    reject: [बेडूकने]

  Like खून:
    start: मजूर+noun+masc
    forms:
      +pl+nom: मजूर
      +erg: मजुराने
      +pl+dat: [मजुरांना, ...]
    reject: [मजराने]

  Like उंदीर:
    start: उंदीर+noun+masc
    forms:
      +pl+nom: उंदीर
      +erg: उंदराने
      +pl+dat: [उंदरांना, ...]
    reject: [उंदीरने]

  Like वकील:
    start: वकील+noun+masc
    forms:
      +pl+nom: वकील
      +erg: वकिलाने
      +pl+dat: [वकिलांना, ...]
    reject: [वकलाने]

  Like पाऊस:
    start: पाऊस+noun+masc
    forms:
      +pl+nom: पाऊस
      +erg: पावसाने
      +pl+dat: [पावसांना, ...]
    reject: [पाऊसने]

  Like ऊस:
    start: ऊस+noun+masc
    forms:
      +pl+nom: ऊस
      +erg: उसाने
      +pl+dat: [उसांना, ...]
    reject: [वसाने]

  Like नाईक:
    start: नातेवाईक+noun+masc
    forms:
      +pl+nom: नातेवाईक
      +erg: [नातेवाइकाने, नातेवाईकाने]
      +pl+dat: [नातेवाइकांना, नातेवाईकांना, ...]
    reject: [नातेवाईकने]

  Like शाळा:
    start: भाषा+noun+fem
    forms:
      +pl+nom: भाषा
      +erg: भाषेने
      +pl+dat: [भाषांना, ...]
    reject: [भाषाने]

  Like वाट:
    start: लाट+noun+fem
    forms:
      +pl+nom: लाटा
      +erg: लाटेने
      +pl+dat: [लाटांना, ...]
    reject: [लाटाने]

  Like भिंत:
    start: इमारत+noun+fem
    forms:
      +pl+nom: इमारती
      +erg: इमारतीने
      +pl+dat: [इमारतींना, ...]
    reject: [इमारतेने]

  Like पेन्सिल:
    start: पेन्सिल+noun+fem
    forms:
      +pl+nom: [पेन्सिली, पेन्सिला]
      +erg: [पेन्सिलीने, पेन्सिलेने]
      +pl+dat: [पेन्सिलींना, पेन्सिलांना, ...]
    reject: [पेन्सिल्याने]

  Like नदी:
    start: खुर्ची+noun+fem
    forms:
      +pl+nom: खुर्च्या
      +erg: खुर्चीने
      +pl+dat: [खुर्च्यांना, ...]
    reject: [खुर्चेने]

  Like उशी:
    start: बशी+noun+fem
    forms:
      +pl+nom: बशा
      +erg: बशीने
      +pl+dat: [बशांना, ...]
    reject: [बश्या]

  Like व्यक्ती:
    start: वस्तू+noun+fem
    forms:
      +pl+nom: वस्तू
      +erg: वस्तूने
      +pl+dat: [वस्तूंना, ...]
    reject: [वस्तवा]

  Like स्त्री:
    start: स्त्री+noun+fem
    forms:
      +pl+nom: स्त्रिया
      +erg: स्त्रीने
      +pl+dat: [स्त्रियांना, ...]
    reject: [स्त्र्या]

  Like मुलगी:
    start: मुलगी+noun+fem
    forms:
      +pl+nom: मुली
      +erg: मुलीने
      +pl+dat: [मुलींना, ...]
    reject: [मुलगीने]

  Like सुई:
    start: सुई+noun+fem
    forms:
      +pl+nom: सुया
      +erg: सुईने
      +pl+dat: [सुयांना, ...]
    reject: [सुई्या]

  Like बाई:
    start: बाई+noun+fem
    forms:
      +pl+nom: [बाया, बायका]
      +erg: बाईने
      +pl+dat: [बाईंना, बायांना, बायकांना, ...]
    reject: [बाई्या]

  Like बायको:
    start: बायको+noun+fem
    forms:
      +pl+nom: बायका
      +erg: बायकोने
      +pl+dat: [बायकांना, ...]
    reject: [बायक्या]

  Like सासू:
    start: सासू+noun+fem
    forms:
      +pl+nom: सासवा
      +erg: सासूने
      +pl+dat: [सासवांना, ...]
    reject: [सास्या]

  Like जाऊ:
    start: जाऊ+noun+fem
    forms:
      +pl+nom: जावा
      +erg: जावेने
      +pl+dat: [जावांना, ...]
    reject: [जाऊने]

  Like चूक:
    start: निवडणूक+noun+fem
    forms:
      +pl+nom: निवडणुका
      +erg: निवडणुकीने
      +pl+dat: [निवडणुकांना, ...]
    reject: [निवडणुकेने]

  Like सून:
    start: खूण+noun+fem
    forms:
      +pl+nom: खुणा
      +erg: खुणेने
      +pl+dat: [खुणांना, ...]
    reject: [खुणीने]

  Like धूळ:
    start: चूल+noun+fem
    forms:
      +pl+nom: चुली
      +erg: चुलीने
      +pl+dat: [चुलींना, ...]
    reject: [चुलेने]

  Like वीट:
    start: जीभ+noun+fem
    forms:
      +pl+nom: जिभा
      +erg: जिभेने
      +pl+dat: [जिभांना, ...]
    reject: [जिभीने]

  Like बहीण:
    start: विहीर+noun+fem
    forms:
      +pl+nom: विहिरी
      +erg: विहिरीने
      +pl+dat: [विहिरींना, ...]
    reject: [विहिरेने]

  Like तारीख:
    start: तारीख+noun+fem
    forms:
      +pl+nom: तारखा
      +erg: तारखेने
      +pl+dat: [तारखांना, ...]
    reject: [तारीखने]

  Like रास:
    start: तुळस+noun+fem
    forms:
      +pl+nom: तुळशी
      +erg: तुळशीने
      +pl+dat: [तुळशींना, ...]
    reject: [तुळसेने]

  Like म्हैस:
    start: म्हैस+noun+fem
    forms:
      +pl+nom: म्हशी
      +erg: म्हशीने
      +pl+dat: [म्हशींना, ...]
    reject: [म्हैसने]

  Like ठेव:
    start: बैठक+noun+fem
    forms:
      +pl+nom: [बैठका, बैठकी]
      +erg: बैठकीने
      +pl+dat: [बैठकांना, बैठकींना, ...]
    reject: [बैठकेने]

  Like दार:
    start: पुस्तक+noun+neut
    forms:
      +pl+nom: पुस्तके
      +erg: पुस्तकाने
      +pl+dat: [पुस्तकांना, ...]
    reject: [पुस्तकने]

  Like तळे:
    start: खेडे+noun+neut
    forms:
      +pl+nom: खेडी
      +erg: खेड्याने
      +pl+dat: [खेड्यांना, ...]
    reject: [खेडेने]

  Like पाणी:
    start: लोणी+noun+neut
    forms:
      +pl+nom: लोणी
      +erg: लोण्याने
      +pl+dat: [लोण्यांना, ...]
    reject: [लोणीने]

  Like मोती:
    start: मोती+noun+neut
    forms:
      +pl+nom: मोत्ये
      +erg: मोत्याने
      +pl+dat: [मोत्यांना, ...]
    reject: [मोतीने]

  Like लेकरू:
    start: वासरू+noun+neut
    forms:
      +pl+nom: वासरे
      +erg: वासराने
      +pl+dat: [वासरांना, ...]
    reject: [वासरूने]

  Like तारू:
    start: तारू+noun+neut
    forms:
      +pl+nom: तारवे
      +erg: तारवाने
      +pl+dat: [तारवांना, ...]
    reject: [तारूने]

  Like फूल:
    start: कुलूप+noun+neut
    forms:
      +pl+nom: कुलुपे
      +erg: कुलुपाने
      +pl+dat: [कुलुपांना, ...]
    reject: [कुलूपने]

  Like लाकूड:
    start: लाकूड+noun+neut
    forms:
      +pl+nom: लाकडे
      +erg: लाकडाने
      +pl+dat: [लाकडांना, ...]
    reject: [लाकूडने]

  Like पीक:
    start: बक्षीस+noun+neut
    forms:
      +pl+nom: बक्षिसे
      +erg: बक्षिसाने
      +pl+dat: [बक्षिसांना, ...]
    reject: [बक्षीसने]

  Like देऊळ:
    start: पाऊल+noun+neut
    forms:
      +pl+nom: पावले
      +erg: पावलाने
      +pl+dat: [पावलांना, ...]
    reject: [पाऊलने]

  Like ऊन:
    start: ऊन+noun+neut
    forms:
      +pl+nom: उन्हे
      +erg: उन्हाने
      +pl+dat: [उन्हांना, ...]
    reject: [ऊनने]

  The null paradigms:
    forms:
      ओबामा+noun+erg: ओबामाने
      मोदी+noun+pl+erg: [मोदींनी, ...]
      पवार+noun+pl+gen+msg: पवारांचा
      फोटो+noun+within: [फोटोमध्ये, ...]
      बस+noun+fem+inst: बसने
      सरकार+noun+erg: [सरकारने, ...]
      हॉटेल+noun+neut+loc: [हॉटेलात, ...]
      ट्रम्प+noun+pl+dat: [ट्रम्पना, ...]
    readings:
      फोन्स: फोन+noun+pl+nom
      प्लेयर्सना: प्लेयर+noun+pl+dat
      डॉक्टरांनी: डॉक्टर+noun+pl+erg

  Irregular stems and nouns with no singular:
    forms:
      रक्कम+noun+gen+msg: रकमेचा
      किंमत+noun+pl+nom: [किमती, किंमती]
      डुक्कर+noun+pl+nom: डुकरे
      लोक+noun+pl+erg: लोकांनी
      वडील+noun+pl+dat: [वडिलांना, वडिलांस]
      लोक+noun+erg: []
      कणीस+noun+pl+nom: कणसे
    reject: [रक्कमेचा]

  The old locative, the vocative, and endings on the bare root:
    readings:
      घरी: घर+noun+loc
      दिवशी: दिवस+noun+loc
      सकाळी: सकाळ+noun+loc
      सोमवारी: सोमवार+noun+loc
      घरून: घर+noun+nom+abl
      संस्थे: संस्था+noun+obl+stem
      देवा: देव+noun+voc
      मित्रांनो: मित्र+noun+pl+voc
      घरचा: घर+noun+nom+adjz+msg
      दिवसभर: दिवस+noun+nom+throughout
      देशभरात: देश+noun+nom+throughout+loc
      सोमवारपासून: सोमवार+noun+nom+since
      माणसं: माणूस+noun+pl+nom+coll
    reject: [खुर्चून]

  Names:
    readings:
      भारतात: भारत+noun+name+place+loc
      मुंबईहून: मुंबई+noun+name+place+abl
      पुण्याच्या: पुणे+noun+name+place+gen+aobl
      अमेरिकेने: अमेरिका+noun+name+place+erg
      सीतेला: सीता+noun+name+rat+fem+dat
      काँग्रेसचे: काँग्रेस+noun+name+org+gen+mpl
      नागपुरात: नागपूर+noun+loc

  Plurals and vocatives:
    forms:
      आई+noun+pl+nom: आया
      आई+noun+pl+dat: [आयांना, ...]
      घोडा+noun+pl+voc: [घोड्यांनो, ...]
      घोडा+noun+voc: [घोड्या, ...]
      फूल+noun+pl+voc: [फुलांनो, ...]

  The ergative of a thing:
    forms:
      सुरी+noun+erg+inan: सुरीने
      सरकार+noun+erg: [सरकारने, सरकाराने]
      कुत्रा+noun+erg: [कुत्र्याने, ...]

  Bare roots and older spellings:
    forms:
      पडसे+noun+inst: पडशाने
      प्रकार+noun+nom+adjz+msg: प्रकारचा
      गती+noun+nom+variant: गति
      व्यक्ती+noun+pl+variant+dat: [व्यक्तिंना, ...]
