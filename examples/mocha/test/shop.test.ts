import { _, expectCall, isEmpty, niceMock, onCall, startsWith, strictMock } from '@expectcall/core';
import { chaiExpectcall } from '@expectcall/mocha-plugin/chai';
import { expect, use } from 'chai';
import { type Catalog, type Purchasing, type Quote, Shop } from '../src/shop.js';

use(chaiExpectcall);

describe('a quote', () => {
  // How often the shop reads the catalog is its own affair. What it reorders is not.
  const catalog = niceMock<Catalog>({ name: 'catalog' });
  const purchasing = strictMock<Purchasing>({ name: 'purchasing' });
  const shop = new Shop(catalog, purchasing);

  before(() => {
    onCall(catalog).isInStock(_).returns(true);
    onCall(catalog).priceOf(_).returns(300);
    // The newest default that matches wins.
    onCall(catalog).priceOf(startsWith('book-')).returns(1200);
  });

  it('leaves out what is sold out, and reorders it once', () => {
    onCall(catalog).isInStock('ink').returns(false); // For this test only.
    expectCall(purchasing).reorder('ink');

    expect(shop.quote(['pen', 'ink', 'ink'])).to.deep.equal({ cents: 300, missing: ['ink'] });
  });

  it('adds up a basket that is all in stock', () => {
    const quote = shop.quote(['pen', 'ink', 'book-42']);

    expect(quote).to.satisfyMatcher<Quote>({ cents: 1800, missing: isEmpty() });
  });
});
