# The classes of postpositions, their order, and inflection at each step.
# Model-written and model-labelled.
version: 1
language: mr

tests:
  Case markers:
    start: घर+noun
    forms:
      +dat: [घराला, घरास]
      +inst: घराने
      +soc: घराशी
      +loc: [घरात, घरी]
      +abl: घराहून
      +pl+dat: [घरांना, घरांस]
      +pl+inst: घरांनी
      +pl+loc: घरांत
    reject: [घरांने, घरालाने, घरानेचा, घराशीने, घराहूनवर]

  The possessive agrees, and anything may follow it:
    start: देव+noun+gen
    forms:
      +msg: देवाचा
      +fsg: देवाची
      +nsg: देवाचे
      +nsg+coll: देवाचं
      +mpl: देवाचे
      +fpl: देवाच्या
      +npl: देवाची
      +aobl: देवाच्या
      +subst+nonfem+dat: [देवाच्याला, देवाच्यास]
      +subst+pl+erg: देवाच्यांनी
      +subst+nonfem+gen+fsg: देवाच्याची
    reject: [देवाचाला, देवचाने]

  Adjectival suffixes:
    readings:
      देवासारखा: देव+noun+like+msg
      देवासारख्याला: देव+noun+like+subst+dat
      देवासारख्यांच्या: देव+noun+like+subst+pl+gen+aobl
      देवासारखीला: देव+noun+like+subst+fem+dat
      डोंगराएवढा: डोंगर+noun+equal+msg
      कामापुरते: काम+noun+enough+nsg
      खाण्याजोगी: खाणे+verb+vn+fit+fsg
      गाडीवाल्याने: गाडी+noun+having+subst+erg
      शिक्षणाविषयक: शिक्षण+noun+about
      साखरेरहित: साखर+noun+lacking
    reject: [देवासारखाला, देवसारख्याला, देवासारख्यला]

  Closing suffixes:
    readings:
      वाघापेक्षा: वाघ+noun+than
      चहाऐवजी: चहा+noun+instead
      पाण्याशिवाय: पाणी+noun+without
      मित्राखेरीज: मित्र+noun+except
      कुटुंबासह: कुटुंब+noun+with
      पत्राद्वारे: पत्र+noun+through
      संस्थेतर्फे: संस्था+noun+behalf
      पावसामुळे: पाऊस+noun+because
      दिवसागणिक: दिवस+noun+every
      डोळ्यांदेखत: डोळा+noun+pl+presence
      उत्तरादाखल: उत्तर+noun+as
    reject: [वाघापेक्षाला, पावसामुळेचा, पाण्याशिवायून, वाघपेक्षा]

  Nearly closing postpositions take only the adjectival चा:
    readings:
      गावापर्यंत: गाव+noun+until
      गावापर्यंतचा: गाव+noun+until+adjz+msg
      शाळेपासून: शाळा+noun+since
      मुलांसाठीच्या: मूल+noun+pl+ben+adjz+aobl
      जेवणानंतर: जेवण+noun+after
      लग्नापूर्वी: लग्न+noun+before
      प्रवासादरम्यान: प्रवास+noun+during
      पूजेवेळी: पूजा+noun+when
      वर्षाअखेर: वर्ष+noun+end
      शत्रूविरुद्ध: शत्रू+noun+against
      नियमानुसार: नियम+noun+according
      मुलांपैकी: मूल+noun+pl+among
      सूर्याभोवती: सूर्य+noun+around
      सणानिमित्त: सण+noun+occasion
      योजनेअंतर्गत: योजना+noun+under
      कार्यक्रमांतर्गत: कार्यक्रम+noun+under
    reject: [गावापर्यंतला, गावापर्यंतून, मुलांसाठीवर]

  Peculiar NSTs take the exclusive postpositions and चा:
    start: झाड+noun
    forms:
      +on+abl: झाडावरून
      +on+adjz: झाडावरील
      +on+adjz+msg: [झाडावरचा, झाडावरला, ...]
      +under+abl: झाडाखालून
      +under+adjz+fsg: [झाडाखालची, ...]
      +near+abl: [झाडाजवळून, ...]
      +behind+adjz: [झाडामागील, ...]
      +front+abl: [झाडापुढून, झाडासमोरून]
      +towards+abl: झाडाकडून
      +outside+adjz: झाडाबाहेरील
      +beyond+adjz+msg: [झाडापलीकडचा, ...]
      +within+abl: [झाडामधून, ...]
      +loc+abl: झाडातून
      +loc+adjz: झाडातील
      +loc+adjz+fsg: झाडातली
      +on+adjz+subst+dat: [झाडावरच्याला, ...]
      +on+until: झाडावरपर्यंत
      +near+loc+lit: झाडाजवळी
    reject: [झाडावरने, झाडामध्येून, झाडाखालीून, झाडावरपेक्षा, झाडातचा]

  Particles close the word:
    readings:
      घरच: घर+noun+nom+emph
      घरातही: घर+noun+loc+also
      मुलांनासुद्धा: मूल+noun+pl+dat+even
      त्यानेदेखील: तो+pron+erg+even
      आजमात्र: आज+adv+only+variant
      कोणीतरी: कोणी+pron+atleast
      घरचीच: घर+noun+nom+adjz+fsg+emph
    reject: [घराहीला, घरातहीला, घरातचच, आंब्यासुद्धा]

  Words of place and time:
    readings:
      आतून: आत+adv+abl
      आतमध्ये: आत+adv+within
      मधला: मध्ये+adv+adjz+msg
      इथून: इथे+adv+abl
      येथील: येथे+adv+adjz
      तिथला: तिथे+adv+adjz+msg
      खालच्या: खाली+adv+adjz+aobl
      दुरून: दूर+adv+abl
      इथं: इथे+adv+coll
      आजपासून: आज+adv+since
      कालचा: काल+adv+adjz+msg
      आतापर्यंत: आता+adv+until
      कुठून: कुठे+adv+int+abl
      जिथे: जिथे+adv+rel
      साठी: साठी+post
