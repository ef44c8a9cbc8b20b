% -*- coding: utf-8 -*-

fstructure('evlar köy çok iyi gördiz',
	% Properties:
	[
	'xle_version'('xle-bridge'),
	'word_count'('5'),
	'rootcategory'('S')
	],
	% Choices:
	[
	choice([A1,A2], 1)
	],
	% Equivalences:
	[
	
	],
	% Constraints:
	[
	cf(1,eq(attr(var(0),'PRED'),semform('gör',1,[var(1),var(2)],[]))),
	cf(1,eq(attr(var(0),'SUBJ'),var(1))),
	cf(1,eq(attr(var(0),'OBJ'),var(2))),
	cf(1,eq(attr(var(0),'ADJUNCT'),var(3))),
	cf(1,eq(attr(var(1),'PRED'),semform('ev',2,[],[]))),
	cf(1,eq(attr(var(1),'CASE'),'nom')),
	cf(1,eq(attr(var(1),'NUM'),'pl')),
	cf(1,eq(attr(var(2),'PRED'),semform('köy',3,[],[]))),
	cf(1,eq(attr(var(2),'CASE'),'acc')),
	cf(1,eq(attr(var(2),'NUM'),'sg')),
	cf(1,in_set(var(4),var(3))),
	cf(1,eq(attr(var(4),'PRED'),semform('well',4,[],[]))),
	cf(1,eq(proj(var(0),'o::'),var(5))),
	cf(1,in_set('Plain',var(5)))
	],
	% C-Structure:
	[]).
